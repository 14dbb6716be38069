include(Harness)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
residua_add_build_facts(${PROJECT_VERSION} "${PROJECT_SOURCE_DIR}/plotting")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS harness/*.cpp)
residua_add_library(bench ${sources})
residua_compile_by_folder(residua_bench ${sources})
# None of its code is worth the time that full optimisation takes.
target_compile_options(residua_bench PRIVATE ${RESIDUA_LIGHT_OPTIMISATION})
# Clang warns if it cannot unroll a loop as libstdc++ 15 asks it to, as in a search of a folder.
target_compile_options(residua_bench PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>)
target_include_directories(residua_bench
                           PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/harness/include>")
set(schema "${PROJECT_SOURCE_DIR}/plotting/residua_report/config_schema.json")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${schema}")
file(READ "${schema}" schema)
file(CONFIGURE OUTPUT config_schema.inc CONTENT "R\"json(@schema@)json\"\n" @ONLY)
target_include_directories(residua_bench PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(residua_bench PUBLIC residua
  PRIVATE benchmark::benchmark fmt::fmt yaml-cpp::yaml-cpp
          "$<BUILD_INTERFACE:CLI11::CLI11;nlohmann_json::nlohmann_json;residua_build_facts>")

residua_add_library(bench_main main.cpp)
target_link_libraries(residua_bench_main PUBLIC residua_bench)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS workloads/*.cpp)
residua_add_plugins(workloads ${sources})
residua_compile_by_folder(residua_workloads ${sources})
target_include_directories(residua_workloads
                           PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/workloads/include>")
target_link_libraries(residua_workloads PUBLIC residua_bench PRIVATE residua::ntl)

if(RESIDUA_PROGRAMS)
  add_executable(residua-bench main.cpp)
  target_link_libraries(residua-bench PRIVATE residua::baselines)
endif()
