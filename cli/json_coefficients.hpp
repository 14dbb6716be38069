#pragma once

#include <cstddef>
#include <string>

#include "residua/core/polynomial.hpp"

namespace residua::cli {

/// A JSON list of strings, from the highest degree down. The zero polynomial is ["0"].
template <class Number>
std::string json_coefficients(const Polynomial<Number>& polynomial) {
  std::string text = polynomial.is_zero() ? "[\"0" : "[\"";
  for (std::ptrdiff_t power = polynomial.degree(); power >= 0; --power) {
    text.append(polynomial[power].get_str()).append(power > 0 ? "\", \"" : "");
  }
  return text.append("\"]");
}

}  // namespace residua::cli
