#include "residua/multimod/reduce.hpp"

#include <algorithm>
#include <array>

#include "residua/multimod/digits.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::multimod {
namespace {

constexpr std::size_t chunk_values = 128;

void reduce_chunk(const Digits& digits, Primes fields, MatrixView<std::uint64_t> residues) {
  const auto& kernels = simd::kernels<simd::MultimodKernels>();
  std::array<simd::Modulus, simd::max_lanes> moduli;
  alignas(64) std::array<std::uint64_t, chunk_values * simd::max_lanes> lanes;
  for (std::size_t first = 0; first < fields.size(); first += kernels.width) {
    const std::size_t count = std::min(kernels.width, fields.size() - first);
    for (std::size_t lane = 0; lane < kernels.width; ++lane) {
      moduli[lane] = fields[first + std::min(lane, count - 1)].constants();
    }
    digits.reduce(kernels, moduli.data(), lanes.data());
    for (std::size_t lane = 0; lane < count; ++lane) {
      const VectorView<std::uint64_t> row = residues.row(first + lane);
      for (std::size_t j = 0, width = kernels.width; j < row.size(); ++j) {
        row[j] = lanes[j * width + lane];
      }
    }
  }
}

}  // namespace

std::uint64_t reduce(const mpz_class& value, const Field& field) {
  const mpz_srcptr number = value.get_mpz_t();
  if (mpz_size(number) > 2) {
    return mpz_fdiv_ui(number, field.modulus());
  }
  const std::uint64_t magnitude =
      mpz_size(number) < 2 ? field.reduce(mpz_getlimbn(number, 0))
                           : modp::detail::wide_remainder(
                                 field.constants(), simd::Uint128{mpz_getlimbn(number, 1)} << 64 |
                                                        mpz_getlimbn(number, 0));
  // Signs are unpredictable, so this has no branch.
  const std::uint64_t negative = -std::uint64_t{sgn(value) < 0} & -std::uint64_t{magnitude != 0};
  return (magnitude ^ negative) + (negative & (field.modulus() + 1));
}

void reduce(std::span<const mpz_class> values, Primes fields, MatrixView<std::uint64_t> residues) {
  if (fields.size() == 1 ||
      fields.size() * values.size() < simd::tuning().multimod.least_vector_residues) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      for (std::size_t j = 0; j < values.size(); ++j) {
        residues(i, j) = reduce(values[j], fields[i]);
      }
    }
    return;
  }
  require_reachable(fields);
  for (std::size_t first = 0; first < values.size(); first += chunk_values) {
    const std::size_t count = std::min(chunk_values, values.size() - first);
    reduce_chunk(Digits(values.subspan(first, count)), fields,
                 residues.block(0, first, fields.size(), count));
  }
}

void reduce(MatrixView<const mp_limb_t> values, std::size_t bits, Primes fields,
            MatrixView<std::uint64_t> residues) {
  require_reachable(fields);
  for (std::size_t first = 0; first < values.rows(); first += chunk_values) {
    const std::size_t count = std::min(chunk_values, values.rows() - first);
    reduce_chunk(Digits(values.block(first, 0, count, values.cols()), bits), fields,
                 residues.block(0, first, fields.size(), count));
  }
}

}  // namespace residua::multimod
