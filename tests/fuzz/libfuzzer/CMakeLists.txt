# A project of its own, for ../run: it needs clang, and of the library only its readers.
cmake_minimum_required(VERSION 3.22)
project(residua_fuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(kernels "${PROJECT_SOURCE_DIR}/../../../kernels")
add_compile_options(-O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all
                    -D_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=fuzzer,address,undefined)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS
     "${kernels}/residua/core/*.cpp" "${kernels}/residua/io/*.cpp" "${kernels}/../text/*.cpp")
add_library(readers STATIC ${sources})
target_include_directories(readers PUBLIC "${kernels}" "${kernels}/..")
target_link_libraries(readers PUBLIC z gmpxx gmp)

foreach(reader matrix polynomial)
  add_executable(${reader} ../${reader}.cpp small_memory.cpp)
  target_link_libraries(${reader} PRIVATE readers)
endforeach()
