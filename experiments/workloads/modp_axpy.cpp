#include "baselines/available.hpp"
#include "baselines/fflas/modp.hpp"
#include "baselines/flint/modp.hpp"
#include "baselines/ntl/modp.hpp"
#include "experiments/workloads/support/clock_cycle.hpp"
#include "experiments/workloads/support/word_modulus.hpp"
#include "residua/modp/blas.hpp"

namespace residua::bench {
namespace {

using baselines::AxpyInput;

AxpyInput generate(const Point& point, Random& random) {
  const WordModulus modulus = word_modulus(point);
  const std::size_t length = point.integer("length");
  // Where the field has others, the factor is not 0, 1 or -1, for which libraries take short cuts.
  const std::uint64_t a = modulus.p > 3 ? 2 + random.below(modulus.p - 3) : 1;
  return {modulus, a, random_residues(length, modulus.p, random),
          random_residues(length, modulus.p, random)};
}

bool verify(const AxpyInput& input, const ResidueVector& answer, std::size_t runs) {
  const std::uint64_t factor = multiply_add_mod(input.a, runs, 0, input.p);
  ResidueVector expected = input.y;
  for (std::size_t i = 0; i < expected.size(); ++i) {
    expected[i] = multiply_add_mod(factor, input.x[i], input.y[i], input.p);
  }
  return answer == expected;
}

Job<ResidueVector> fast_path(const AxpyInput& input, const Context& /*context*/) {
  return with_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    const auto y = share_as<Word>(input.y);
    return job_into(y, [=, a = static_cast<Word>(input.a), x = share_as<Word>(input.x)] {
      modp::axpy(field, a, *x, *y, *y);
    });
  });
}

template <template <class, class> class Reducer>
struct PaperMethod {
  static Job<ResidueVector> make(const AxpyInput& input, const Context& /*context*/) {
    return with_paper_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
      const auto y = share_as<Word>(input.y);
      return job_into(y, [y, a = static_cast<Word>(input.a), x = share_as<Word>(input.x),
                          reducer = Reducer<Word, modp::paper::DoubleWord<Word>>(field)] {
        modp::paper::axpy(reducer, a, x->data(), y->data(), y->size());
      });
    });
  }
};

Workload make_workload() {
  const Problem<AxpyInput, ResidueVector> problem{generate, verify};
  std::vector<Implementation> implementations = five_reductions<PaperMethod>(problem);
  implementations.insert(
      implementations.end(),
      {problem.fast_path("a precomputed factor in vector lanes", fast_path),
       problem.baseline("ntl", "MulModPrecon and AddMod", baselines::ntl::modp_axpy),
       problem.baseline("flint", "_nmod_vec_scalar_addmul_nmod",
                        RESIDUA_FLINT(baselines::flint::modp_axpy)),
       problem.baseline("fflas", "faxpy", RESIDUA_FFLAS(baselines::fflas::modp_axpy)),
       clock_cycle()});
  return {.name = "modp-axpy",
          .help = "Replaces y by a x + y modulo a prime.",
          .parameters = {{.name = "length", .help = "elements of each vector", .max = 1 << 28},
                         modulus_parameter(),
                         word_bits_parameter()},
          .implementations = std::move(implementations),
          .items = [](const Point& point) { return static_cast<double>(point.integer("length")); },
          .check = word_modulus};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
