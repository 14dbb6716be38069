# Defines emulated_avx512, the library's level avx512 for any x86-64 CPU, and tests the emulation.
if(NOT RESIDUA_AVX512_SOURCES OR RESIDUA_SANITIZE)
  return()
endif()

find_path(RESIDUA_SIMDE_INCLUDE_DIR simde/x86/avx512.h)
if(NOT RESIDUA_SIMDE_INCLUDE_DIR)
  set(severity WARNING)
  if(RESIDUA_WERROR)
    set(severity FATAL_ERROR)
  endif()
  message(${severity} "SIMDe is missing, so the AVX-512 kernels cannot be tested by emulation. "
                      "Install libsimde-dev, as `make setup` does, or conda-forge's simde.")
  return()
endif()

find_package(OpenMP REQUIRED)

# What a file needs to be compiled against the emulated intrinsics, whatever CXXFLAGS enables.
add_library(emulated_intrinsics INTERFACE)
target_include_directories(emulated_intrinsics INTERFACE avx512 "${PROJECT_SOURCE_DIR}"
                                                         "${PROJECT_SOURCE_DIR}/kernels")
target_include_directories(emulated_intrinsics SYSTEM INTERFACE "${RESIDUA_SIMDE_INCLUDE_DIR}")
target_compile_options(emulated_intrinsics INTERFACE -march=x86-64 -mno-sse3 -Wno-psabi)
# SIMDe asks for its loops to be vectorised, and Clang warns of each one that is not.
target_compile_options(emulated_intrinsics INTERFACE $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>)

add_custom_target(check_intrinsics VERBATIM COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check_intrinsics"
                                                    "${PROJECT_SOURCE_DIR}/kernels")

add_library(emulated_kernels OBJECT ${RESIDUA_AVX512_SOURCES})
target_link_libraries(emulated_kernels PRIVATE emulated_intrinsics OpenMP::OpenMP_CXX)
add_dependencies(emulated_kernels check_intrinsics)
# Editors and clang-tidy should know these files only as the library compiles them.
set_target_properties(emulated_kernels PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_library(emulated_avx512 OBJECT avx512/best_level.cpp)
target_link_libraries(emulated_avx512 PRIVATE emulated_intrinsics
                                      INTERFACE $<TARGET_OBJECTS:emulated_kernels>)
add_dependencies(emulated_avx512 emulated_kernels)

add_library(hardware_probes OBJECT probes.cpp)
target_include_directories(hardware_probes PRIVATE "${PROJECT_SOURCE_DIR}"
                                                   "${PROJECT_SOURCE_DIR}/kernels")
target_compile_options(hardware_probes PRIVATE ${RESIDUA_AVX512_FLAGS})

set(RESIDUA_UNITY OFF)  # probes.cpp is compiled against other headers than the tests
residua_add_tests(emulation LIBRARIES emulated_intrinsics hardware_probes)
if(RESIDUA_PYTHON)
  add_test(NAME emulation.check_intrinsics
           COMMAND "${RESIDUA_PYTHON}" -B -m pytest -q -p no:cacheprovider
                   "${CMAKE_CURRENT_SOURCE_DIR}")
endif()
