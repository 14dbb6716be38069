# If the compiler belongs to a conda environment, sets `conda_prefix` and looks for libraries only
# there and in CMAKE_PREFIX_PATH. The system's were built for another C and C++ library, and one
# that is missing from the environment would put all of /usr/include on the compiler's path.
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH conda_prefix)
cmake_path(GET conda_prefix PARENT_PATH conda_prefix)
if(IS_DIRECTORY "${conda_prefix}/conda-meta")
  list(APPEND CMAKE_PREFIX_PATH "${conda_prefix}")
  set(CMAKE_FIND_USE_CMAKE_SYSTEM_PATH OFF)
  set(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH OFF)
else()
  set(conda_prefix "")
endif()
