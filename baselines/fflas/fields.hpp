#pragma once

#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>

#include <algorithm>
#include <limits>
#include <memory>
#include <span>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/workloads.hpp"

/// The choice of a prime field, and copies to and from it. For the adapters' sources only.
namespace residua::bench::fflas {

template <class Element>
using Field = Givaro::ModularBalanced<Element>;

/// Calls `make` with the narrowest field that takes p. Floats serve up to `float_limit`, and an
/// element must hold integers of `value_bits` exactly.
template <class Make>
auto with_field(std::uint64_t p, std::uint64_t float_limit, int value_bits, Make make) {
  if (p == 2 || p > std::uint64_t(Field<std::int64_t>::maxCardinality()) || value_bits > 63) {
    throw Unsupported("the balanced fields take odd primes below 2^32.5 and values below 2^63");
  }
  if (p <= float_limit && value_bits <= std::numeric_limits<float>::digits) {
    return make(Field<float>(p));
  }
  if (p <= Field<double>::maxCardinality()) {
    return make(Field<double>(p));
  }
  return make(Field<std::int64_t>(p));
}

/// Residues in a field's own form.
template <class Element>
struct Elements {
  Elements(const Field<Element>& field, std::span<const std::uint64_t> residues)
      : p(field.cardinality()), values(residues.size()) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      field.init(values[i], static_cast<std::int64_t>(residues[i]));
    }
  }

  void copy_to(std::uint64_t* residues) const {
    std::transform(values.begin(), values.end(), residues, [this](Element value) {
      return static_cast<std::int64_t>(value) + (value < 0 ? p : 0);
    });
  }
  ResidueVector residues() const {
    ResidueVector result(values.size());
    copy_to(result.data());
    return result;
  }

  std::int64_t p;
  detail::AlignedVector<Element> values;
};

template <class Element>
auto share(const Field<Element>& field, std::span<const std::uint64_t> residues) {
  return std::make_shared<Elements<Element>>(field, residues);
}

}  // namespace residua::bench::fflas
