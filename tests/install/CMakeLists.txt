# `run` builds the examples from outside. Here they get the project's warnings and the linter.
add_executable(hilbert_example "${PROJECT_SOURCE_DIR}/examples/hilbert.cpp")
target_link_libraries(hilbert_example PRIVATE residua)

if(TARGET residua::baselines)
  file(GLOB sources "${PROJECT_SOURCE_DIR}/examples/own-kernel/*.cpp")
  add_executable(own_kernel_example ${sources})
  target_link_libraries(own_kernel_example PRIVATE residua::bench_main residua::baselines)
endif()

if(conda_prefix AND TARGET residua-bench)
  add_test(NAME conda COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check_conda" "${conda_prefix}"
           "${PROJECT_BINARY_DIR}" "${RESIDUA_PYTHON}" $<TARGET_FILE:residua-bench>)
endif()
