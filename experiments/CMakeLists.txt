find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)  # before version 0.8
  add_library(yaml-cpp::yaml-cpp INTERFACE IMPORTED)
  target_link_libraries(yaml-cpp::yaml-cpp INTERFACE yaml-cpp)
endif()

# The first python3 on the PATH need not be the one that the system's matplotlib is installed for.
if(NOT RESIDUA_PYTHON)
  find_program(first_python python3 NO_CACHE)
  foreach(candidate IN ITEMS /usr/bin/python3 "${first_python}")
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

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(STRIP "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" flags)
if(RESIDUA_SANITIZE)
  string(APPEND flags " -fsanitize=${RESIDUA_SANITIZE}")
endif()
set(build_facts "${CMAKE_CURRENT_BINARY_DIR}/build.cpp")
add_custom_target(build_facts
  COMMAND "${CMAKE_COMMAND}" "-Doutput=${build_facts}" "-Dsource=${PROJECT_SOURCE_DIR}"
          "-Dversion=${PROJECT_VERSION}" "-Drevision=${RESIDUA_REVISION}" "-Dflags=${flags}"
          "-Dcompiler=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
          "-Dpython=${RESIDUA_PYTHON}" -P "${CMAKE_CURRENT_SOURCE_DIR}/harness/system/build.cmake"
  BYPRODUCTS "${build_facts}" COMMENT "Reading the revision" VERBATIM)

# The harness has `main`; a program is the harness and some workloads.
file(GLOB_RECURSE harness_sources CONFIGURE_DEPENDS harness/*.cpp)
add_library(harness STATIC ${harness_sources} "${build_facts}")
# None of its code is worth the time that full optimisation takes.
target_compile_options(harness PRIVATE ${RESIDUA_LIGHT_OPTIMISATION})
target_link_libraries(harness PUBLIC baselines fmt::fmt
                              PRIVATE benchmark::benchmark CLI11::CLI11 residua::csv
                                      nlohmann_json::nlohmann_json yaml-cpp::yaml-cpp)

# Workloads register themselves, so a static library would lose them at the link.
file(GLOB_RECURSE workload_sources CONFIGURE_DEPENDS workloads/*.cpp)
add_library(workloads OBJECT ${workload_sources})
target_link_libraries(workloads PUBLIC baselines fmt::fmt)

add_executable(residua-bench)
target_link_libraries(residua-bench PRIVATE workloads harness)
