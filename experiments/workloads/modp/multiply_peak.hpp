#pragma once

#include <cstdint>

#include "residua/bench.hpp"

namespace residua::bench {

/// The multiply-adds of `products` products of residues modulo p, on registers alone: the least
/// time that classical sums of products can take at the active level. Throws Unsupported at the
/// level `portable`.
Trial multiply_peak(double products, std::uint64_t p);

}  // namespace residua::bench
