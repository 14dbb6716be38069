# What the harness needs, both in Residua's own build and in a project that uses an installed one.
find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)  # before version 0.8
  add_library(yaml-cpp::yaml-cpp INTERFACE IMPORTED)
  target_link_libraries(yaml-cpp::yaml-cpp INTERFACE yaml-cpp)
endif()

# The first python3 on the PATH need not be the one that the system's matplotlib is installed for.
# That of a conda environment is beside its compiler.
if(NOT RESIDUA_PYTHON)
  find_program(first_python python3 NO_CACHE)
  cmake_path(REPLACE_FILENAME CMAKE_CXX_COMPILER python3 OUTPUT_VARIABLE toolchain_python)
  foreach(candidate IN ITEMS "${toolchain_python}" /usr/bin/python3 "${first_python}")
    execute_process(COMMAND "${candidate}" -c "import jinja2, matplotlib"
                    RESULT_VARIABLE failure OUTPUT_QUIET ERROR_QUIET)
    if(NOT failure)
      set(RESIDUA_PYTHON "${candidate}" CACHE FILEPATH "A Python with matplotlib and Jinja2" FORCE)
      break()
    endif()
  endforeach()
endif()
if(NOT RESIDUA_PYTHON)
  message(WARNING "No python3 has matplotlib and Jinja2, which reports need")
  set(RESIDUA_PYTHON python3)
endif()

# Adds the library residua_build_facts, which describes the top project: its revision, its compiler
# and its flags. `plotting` is the folder of the Python package that makes reports.
function(residua_add_build_facts version plotting)
  if(TARGET residua_build_facts)
    return()
  endif()
  string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
  string(STRIP "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" flags)
  if(RESIDUA_SANITIZE)
    string(APPEND flags " -fsanitize=${RESIDUA_SANITIZE}")
  elseif(NOT flags MATCHES "-O[1-3sf]" AND NOT CMAKE_CONFIGURATION_TYPES)
    message(WARNING "This build is not optimised, so its times will mislead. "
                    "Pass -DCMAKE_BUILD_TYPE=Release.")
  endif()
  set(output "${CMAKE_CURRENT_BINARY_DIR}/residua_build_facts.cpp")
  add_custom_target(residua_read_revision
    COMMAND "${CMAKE_COMMAND}" "-Doutput=${output}" "-Dsource=${CMAKE_SOURCE_DIR}"
            "-Dversion=${version}" "-Drevision=${RESIDUA_REVISION}" "-Dflags=${flags}"
            "-Dcompiler=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
            "-Dpython=${RESIDUA_PYTHON}" "-Dplotting=${plotting}"
            -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/WriteBuildFacts.cmake"
    BYPRODUCTS "${output}" COMMENT "Reading the revision" VERBATIM)
  add_library(residua_build_facts STATIC "${output}")
  add_dependencies(residua_build_facts residua_read_revision)
endfunction()
