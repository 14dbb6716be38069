#pragma once

#include "residua/workloads.hpp"

// A folder's plugin.cpp is compiled even without its library, so that its rows say `unavailable`.
#ifdef RESIDUA_FOUND
#define RESIDUA_IF_FOUND(function) function
#else
#define RESIDUA_IF_FOUND(function) nullptr
#endif

// The same for a function of the folder's COMPARE_SOURCES, which `make reproduce` leaves out.
#ifdef RESIDUA_FOUND_FOR_COMPARE
#define RESIDUA_IF_FOUND_FOR_COMPARE(function) function
#else
#define RESIDUA_IF_FOUND_FOR_COMPARE(function) nullptr
#endif

namespace residua::bench {

/// `describe` is null for a library that was not found.
inline LibraryBuild library_build(const char* name, const char* title, LibraryBuild (*describe)()) {
  LibraryBuild build = describe != nullptr ? describe() : LibraryBuild{};
  build.name = name;
  build.title = title;
  build.available = describe != nullptr;
  return build;
}

}  // namespace residua::bench
