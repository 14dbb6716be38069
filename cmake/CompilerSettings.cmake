# Language level, warnings and sanitizers for everything below the project's root.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

add_compile_options(-Wall -Wextra -Wshadow)
if(RESIDUA_WERROR)
  add_compile_options(-Werror)
endif()
# GCC 12 warns about its own std::string and intrinsics headers (GCC bugs 105329 and 105593).
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  set(RESIDUA_GCC12_WARNINGS -Wno-restrict -Wno-maybe-uninitialized)
  add_compile_options(${RESIDUA_GCC12_WARNINGS})
endif()

# For code whose speed does not matter. Under sanitizers, -O1 takes half as long again to compile.
set(RESIDUA_LIGHT_OPTIMISATION -O1)

if(RESIDUA_SANITIZE)
  set(RESIDUA_LIGHT_OPTIMISATION -Og)
  add_compile_options(-O1 -g1 -fno-omit-frame-pointer
                      -fsanitize=${RESIDUA_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${RESIDUA_SANITIZE})
endif()
