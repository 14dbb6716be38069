#include <algorithm>

#include "baselines/available.hpp"
#include "baselines/fflas/modp.hpp"
#include "baselines/flint/modp.hpp"
#include "baselines/ntl/modp.hpp"
#include "experiments/workloads/support/clock_cycle.hpp"
#include "experiments/workloads/support/word_modulus.hpp"
#include "residua/modp/blas.hpp"

namespace residua::bench {
namespace {

using baselines::ReduceInput;

void check(const Point& point) {
  if (point.integer("dividend_bits") < static_cast<unsigned>(word_modulus(point).word_bits)) {
    throw InvalidInput("dividend_bits is " + point.text("dividend_bits") +
                       ", but must be at least the " + point.text("word_bits") +
                       " bits of a residue");
  }
}

ReduceInput generate(const Point& point, Random& random) {
  const int bits = static_cast<int>(point.integer("dividend_bits"));
  std::vector<std::uint64_t> values(point.integer("length"));
  std::generate(values.begin(), values.end(), [&] { return random.word() >> (64 - bits); });
  return {word_modulus(point), bits, std::move(values)};
}

bool verify(const ReduceInput& input, const ResidueVector& answer, std::size_t /*runs*/) {
  return std::ranges::equal(input.values, answer, {},
                            [&](std::uint64_t value) { return value % input.p; });
}

/// Calls `make` with the values in their own width, and room for the residues.
template <class Word, class Make>
Job<ResidueVector> with_dividends(const ReduceInput& input, Make make) {
  const auto out = share_as<Word>(ResidueVector(input.values.size()));
  if constexpr (sizeof(Word) <= 2) {
    if (input.dividend_bits == 16) {
      return job_into(out, make(share_as<std::uint16_t>(input.values), out));
    }
  }
  if constexpr (sizeof(Word) <= 4) {
    if (input.dividend_bits == 32) {
      return job_into(out, make(share_as<std::uint32_t>(input.values), out));
    }
  }
  return job_into(out, make(share_as<std::uint64_t>(input.values), out));
}

template <class Dividend>
using Shared = std::shared_ptr<detail::AlignedVector<Dividend>>;

Job<ResidueVector> fast_path(const ReduceInput& input, const Context& /*context*/) {
  return with_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    return with_dividends<Word>(
        input, [&]<class Dividend>(const Shared<Dividend>& values, const Shared<Word>& out) {
          return [=] { modp::reduce(field, VectorView<const Dividend>(*values), *out); };
        });
  });
}

template <template <class, class> class Reducer>
struct PaperMethod {
  static Job<ResidueVector> make(const ReduceInput& input, const Context& /*context*/) {
    return with_paper_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
      return with_dividends<Word>(
          input, [&]<class Dividend>(const Shared<Dividend>& values, const Shared<Word>& out) {
            return [=, reducer = Reducer<Word, Dividend>(field)] {
              modp::paper::reduce(reducer, values->data(), out->data(), out->size());
            };
          });
    });
  }
};

Workload make_workload() {
  const Problem<ReduceInput, ResidueVector> problem{generate, verify};
  std::vector<Implementation> implementations = five_reductions<PaperMethod>(problem);
  implementations.insert(
      implementations.end(),
      {problem.fast_path("Barrett's method in vector lanes", fast_path),
       problem.baseline("ntl", "rem with a precomputed reciprocal", baselines::ntl::modp_reduce),
       problem.baseline("flint", "_nmod_vec_reduce", RESIDUA_FLINT(baselines::flint::modp_reduce)),
       problem.baseline("fflas", "freduce", RESIDUA_FFLAS(baselines::fflas::modp_reduce)),
       clock_cycle()});
  return {.name = "modp-reduce",
          .help = "Reduces a vector of random words modulo a prime.",
          .parameters = {{.name = "length", .help = "elements of the vector", .max = 1 << 28},
                         {.name = "dividend_bits",
                          .help = "the width of a word before it is reduced",
                          .kind = Parameter::Kind::choice,
                          .effect = Parameter::Effect::input,
                          .choices = {"16", "32", "64"}},
                         modulus_parameter(),
                         word_bits_parameter()},
          .implementations = std::move(implementations),
          .items = [](const Point& point) { return static_cast<double>(point.integer("length")); },
          .check = check};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
