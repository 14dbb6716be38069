#pragma once

#include <string>
#include <vector>

namespace residua::baselines {

/// What a reader must know about a library to judge a ratio against it.
struct LibraryBuild {
  std::string name;  ///< its folder, which is also the name of its implementations
  bool available = false;
  std::string version = {};
  std::string vector_instructions = {};  ///< "yes", "no" or "unknown"
  std::string details = {};              ///< how it was built, in a sentence
  std::string blas_kernel = {};          ///< for a library that calls a BLAS
};

/// Every library that there are baselines for, present or not.
std::vector<LibraryBuild> libraries();

// Each is defined in its library's folder.
LibraryBuild gmp_build();
LibraryBuild ntl_build();
LibraryBuild flint_build();
LibraryBuild fflas_build();
LibraryBuild m4rie_build();
LibraryBuild isal_build();

}  // namespace residua::baselines
