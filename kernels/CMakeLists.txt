include(ImportLibrary)
find_package(OpenMP REQUIRED)
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)  # part of glibc, but a conda environment has a library of its own
residua_import_library(residua::gmp REQUIRED HEADER gmpxx.h LIBRARIES gmpxx gmp)
residua_import_library(residua::ntl REQUIRED HEADER NTL/ZZ.h LIBRARIES ntl)
residua_import_library(residua::spirit REQUIRED HEADER boost/spirit/home/x3.hpp)
residua_import_library(residua::zlib REQUIRED HEADER zlib.h LIBRARIES z)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS residua/*.cpp "${PROJECT_SOURCE_DIR}/text/*.cpp")
file(GLOB avx2_sources CONFIGURE_DEPENDS residua/simd/avx2/*.cpp)
file(GLOB avx512_sources CONFIGURE_DEPENDS residua/simd/avx512/*.cpp)

# Only these two folders are compiled for an instruction set; simd/best_level.cpp tests the same.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set(avx2_flags -mavx2 -mfma -mpclmul -mbmi -mbmi2)
  set(avx512_flags ${avx2_flags} -mavx512f -mavx512bw -mavx512dq -mavx512vl -mavx512ifma
                   -mavx512vnni -mavx512vbmi -mgfni -mvpclmulqdq)
  if(RESIDUA_GCC12_WARNINGS)
    list(APPEND avx512_flags -Wno-uninitialized)
  endif()
  set_source_files_properties(${avx2_sources} PROPERTIES COMPILE_OPTIONS "${avx2_flags}")
  set_source_files_properties(${avx512_sources} PROPERTIES COMPILE_OPTIONS "${avx512_flags}")
  # For tests/emulation.
  set(RESIDUA_AVX512_SOURCES ${avx512_sources} PARENT_SCOPE)
  set(RESIDUA_AVX512_FLAGS ${avx512_flags} PARENT_SCOPE)
else()
  list(FILTER sources EXCLUDE REGEX "/simd/avx(2|512)/")
endif()

add_library(residua STATIC ${sources})
# The inner loops are compiled file by file, so that their code does not depend on a neighbour.
list(FILTER sources EXCLUDE REGEX "/residua/(simd|modp|gf2n)/")
residua_compile_by_folder(residua ${sources})
add_library(residua::residua ALIAS residua)
target_compile_features(residua PUBLIC cxx_std_20)
target_include_directories(residua PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>"
                                   PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(residua PUBLIC residua::gmp OpenMP::OpenMP_CXX
                              PRIVATE residua::ntl residua::zlib Threads::Threads
                                      Iconv::Iconv $<BUILD_INTERFACE:residua::spirit>)
set_target_properties(residua PROPERTIES POSITION_INDEPENDENT_CODE ON)
