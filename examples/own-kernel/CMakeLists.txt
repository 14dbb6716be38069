# With an installed Residua:  cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX
# With its source:            cmake -S . -B build -DRESIDUA_URL=GIT_URL
cmake_minimum_required(VERSION 3.22)
set(CMAKE_BUILD_TYPE Release CACHE STRING "Only an optimised build is worth timing")
project(own_kernel LANGUAGES CXX)

if(RESIDUA_URL)
  set(RESIDUA_TAG main CACHE STRING "Residua's branch, tag or commit")
  set(RESIDUA_BENCH ON CACHE BOOL "Build Residua's harness")
  include(FetchContent)
  FetchContent_Declare(residua GIT_REPOSITORY "${RESIDUA_URL}" GIT_TAG "${RESIDUA_TAG}")
  FetchContent_MakeAvailable(residua)
else()
  find_package(residua REQUIRED COMPONENTS bench)
endif()

add_executable(own-kernel product.cpp inverses.cpp)
target_link_libraries(own-kernel PRIVATE residua::bench_main residua::baselines)
