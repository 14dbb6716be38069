# Runs at every build, and rewrites `output` only if the revision or a setting has changed.
set(dirty false)
if(EXISTS "${source}/.git")
  execute_process(COMMAND git rev-parse HEAD WORKING_DIRECTORY "${source}"
                  OUTPUT_VARIABLE revision OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  execute_process(COMMAND git --no-optional-locks status --porcelain -- . :!results
                  WORKING_DIRECTORY "${source}" OUTPUT_VARIABLE changes ERROR_QUIET)
  if(changes)
    set(dirty true)
  endif()
endif()
if(NOT revision MATCHES "^[0-9a-f]+$")
  set(revision unknown)
endif()
configure_file("${CMAKE_CURRENT_LIST_DIR}/build.cpp.in" "${output}" @ONLY)
