#pragma once

#include <ostream>
#include <vector>

#include "residua/eigen/eigen.hpp"

namespace residua::cli {

/// The answers of eig and jordan, as JSON or for a terminal.
void print_eigenspaces(std::ostream& out, const std::vector<Eigenspace>& spaces, bool json,
                       const Context& context);
void print_eigenspaces(std::ostream& out, const std::vector<GeneralizedEigenspace>& spaces,
                       bool json, const Context& context);

}  // namespace residua::cli
