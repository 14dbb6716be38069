# With Residua's source:  cmake -S . -B build -DCMAKE_BUILD_TYPE=Release -DRESIDUA_URL=GIT_URL
cmake_minimum_required(VERSION 3.22)
project(hilbert LANGUAGES CXX)

set(RESIDUA_URL "" CACHE STRING "The git repository of Residua")
set(RESIDUA_TAG main CACHE STRING "Its branch, tag or commit")

include(FetchContent)
FetchContent_Declare(residua GIT_REPOSITORY "${RESIDUA_URL}" GIT_TAG "${RESIDUA_TAG}")
FetchContent_MakeAvailable(residua)

add_executable(hilbert ../hilbert.cpp)
target_link_libraries(hilbert PRIVATE residua::residua)
