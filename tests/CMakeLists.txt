find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# The tests themselves gain nothing from full optimisation, and compile twice as fast without.
add_compile_options(${RESIDUA_LIGHT_OPTIMISATION})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC residua GTest::gtest GTest::gmock rapidcheck)

# Builds the current folder's C++ files as `<name>_tests`, linked with LIBRARIES. With EVERY_LEVEL
# it runs once for each instruction-set level, and is skipped at those that the CPU lacks. It
# then runs once more as `<name>_emulated_tests`, at the emulated avx512, and is never skipped.
function(residua_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "EVERY_LEVEL" "" "LIBRARIES")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_tests ${sources})
  residua_compile_by_folder(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE test_support ${arg_LIBRARIES})
  if(NOT arg_EVERY_LEVEL)
    add_test(NAME ${name} COMMAND ${name}_tests)
    return()
  endif()
  foreach(level portable avx2 avx512)
    add_test(NAME ${name}.${level} COMMAND ${name}_tests)
    set_tests_properties(${name}.${level} PROPERTIES
                         ENVIRONMENT RESIDUA_ISA=${level} SKIP_RETURN_CODE 77)
  endforeach()
  if(TARGET emulated_avx512)
    # The linker takes from the library only what these objects do not define.
    add_executable(${name}_emulated_tests $<TARGET_OBJECTS:${name}_tests>)
    target_link_libraries(${name}_emulated_tests PRIVATE emulated_avx512 test_support
                                                         ${arg_LIBRARIES})
    add_test(NAME ${name}.avx512-emulated COMMAND ${name}_emulated_tests)
    # With a wrong kernel, a loop that takes primes until its answer is proven may never end.
    set_tests_properties(${name}.avx512-emulated PROPERTIES
                         ENVIRONMENT RESIDUA_ISA=avx512 TIMEOUT 600)
  endif()
endfunction()

# This comes first, since it defines emulated_avx512 for the others.
add_subdirectory(emulation)

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
list(FILTER suites EXCLUDE REGEX "/emulation/CMakeLists.txt$")
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()
