if(NOT TARGET residua-bench)
  return()
endif()

residua_add_tests(harness_units LIBRARIES residua::bench)

# The harness with workloads that misbehave, which the Python tests drive as a user would.
add_executable(nap-bench workloads/naps.cpp)
target_link_libraries(nap-bench PRIVATE residua::bench_main)

find_package(benchmark REQUIRED)
add_executable(google-naps workloads/google_naps.cpp)
target_link_libraries(google-naps PRIVATE benchmark::benchmark)

add_test(NAME harness COMMAND "${RESIDUA_PYTHON}" -B -m pytest -q -p no:cacheprovider
                              "${CMAKE_CURRENT_SOURCE_DIR}")
# It is the longest suite, and the cost makes CTest start it first.
set_tests_properties(harness PROPERTIES COST 1000 ENVIRONMENT
  "NAP_BENCH=$<TARGET_FILE:nap-bench>;RESIDUA_BENCH=$<TARGET_FILE:residua-bench>")
