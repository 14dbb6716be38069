residua_add_tests(gf2n EVERY_LEVEL)

# The baselines and the verifiers exist only beside the programs.
if(RESIDUA_PROGRAMS)
  target_sources(gf2n_tests PRIVATE experiments/workloads_test.cpp
                 "${PROJECT_SOURCE_DIR}/experiments/workloads/support/binary_field.cpp"
                 "${PROJECT_SOURCE_DIR}/experiments/workloads/support/thesis_arithmetic.cpp")
  target_link_libraries(gf2n_tests PRIVATE baselines)
endif()
