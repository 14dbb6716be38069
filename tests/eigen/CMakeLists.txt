residua_add_tests(eigen EVERY_LEVEL)

if(RESIDUA_PROGRAMS)
  target_sources(eigen_tests PRIVATE experiments/checks_test.cpp
                 "${PROJECT_SOURCE_DIR}/experiments/workloads/support/eigen_checks.cpp")
  target_link_libraries(eigen_tests PRIVATE baselines)
endif()
