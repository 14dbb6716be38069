# With an installed Residua:  cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.22)
project(hilbert LANGUAGES CXX)

find_package(residua 0.1 REQUIRED)

add_executable(hilbert ../hilbert.cpp)
target_link_libraries(hilbert PRIVATE residua::residua)
