residua_add_tests(generalized_inverse)

# The baselines, the inputs and the verifiers exist only beside the programs.
if(RESIDUA_PROGRAMS)
  set(support "${PROJECT_SOURCE_DIR}/experiments/workloads/support")
  target_sources(generalized_inverse_tests PRIVATE
                 experiments/workloads_test.cpp "${support}/inverse_checks.cpp"
                 "${support}/random_integers.cpp" "${support}/ranked_matrix.cpp"
                 "${support}/structures.cpp")
  target_link_libraries(generalized_inverse_tests PRIVATE baselines)
endif()
