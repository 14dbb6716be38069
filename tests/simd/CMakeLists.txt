residua_add_tests(simd EVERY_LEVEL)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_test(NAME simd.symbols
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check_symbols" "${CMAKE_NM}" $<TARGET_OBJECTS:residua>
           COMMAND_EXPAND_LISTS)
endif()
