# `run` builds the example from outside. Here it gets the project's warnings and the linter.
add_executable(hilbert_example "${PROJECT_SOURCE_DIR}/examples/hilbert.cpp")
target_link_libraries(hilbert_example PRIVATE residua)
