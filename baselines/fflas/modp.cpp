#include "baselines/fflas/adapters.hpp"

#include <fflas-ffpack/fflas/fflas.h>

#include <algorithm>
#include <bit>
#include <type_traits>

#include "baselines/fflas/fields.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::fflas {
namespace {

/// The levels of Winograd's recursion, or -1 for FFLAS's own choice. Its threshold suits the BLAS;
/// its slower kernel for 64-bit integers gains from one level more.
template <class Element>
int winograd_levels(const Field<Element>& /*field*/, std::size_t size) {
  constexpr std::size_t threshold = __FFLASFFPACK_WINOTHRESHOLD;
  if (!std::is_integral_v<Element> || size < threshold) {
    return -1;
  }
  return static_cast<int>(std::bit_width(size / threshold)) + 1;
}

const std::uint64_t largest_float_prime = Field<float>::maxCardinality();

}  // namespace

Job<ResidueVector> modp_reduce(const ReduceInput& input, const Context& /*context*/) {
  openblas_set_num_threads(1);
  return with_field(input.p, largest_float_prime, input.dividend_bits, [&](const auto& field) {
    const auto values = share(field, input.values);
    values->values.assign(input.values.begin(), input.values.end());
    const auto out = share(field, input.values);
    std::fill(out->values.begin(), out->values.end(), 0);
    const auto run = [field, values, out] {
      FFLAS::freduce(field, out->values.size(), values->values.data(), 1, out->values.data(), 1);
    };
    return Job<ResidueVector>{run, [out] { return out->residues(); }};
  });
}

Job<ResidueVector> modp_axpy(const AxpyInput& input, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  return with_field(input.p, largest_float_prime, 0, [&](const auto& field) {
    const auto y = share(field, input.y);
    const auto run = [field, a = share(field, {&input.a, 1})->values[0], x = share(field, input.x),
                      y] {
      FFLAS::faxpy(field, y->values.size(), a, x->values.data(), 1, y->values.data(), 1);
    };
    return Job<ResidueVector>{run, [y] { return y->residues(); }};
  });
}

Job<ResidueMatrix> modp_matmul(const ModpProductInput& input, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  return with_field(input.p, DOUBLE_TO_FLOAT_CROSSOVER, 0, [&](const auto& field) {
    const std::size_t rows = input.a.rows();
    const std::size_t depth = input.a.cols();
    const std::size_t cols = input.b.cols();
    const auto c = share(field, ResidueVector(rows * cols));
    using Helper = FFLAS::MMHelper<std::decay_t<decltype(field)>, FFLAS::MMHelperAlgo::Winograd>;
    const int levels = winograd_levels(field, std::min({rows, depth, cols}));
    const auto run = [=, a = share(field, input.a), b = share(field, input.b)] {
      Helper helper(field, levels, FFLAS::ParSeqHelper::Sequential());
      FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, rows, cols, depth, field.one,
                   a->values.data(), depth, b->values.data(), cols, field.zero, c->values.data(),
                   cols, helper);
    };
    const auto answer = [=] {
      ResidueMatrix result(rows, cols);
      c->copy_to(result.data());
      return result;
    };
    return Job<ResidueMatrix>{run, answer};
  });
}

}  // namespace residua::bench::fflas
