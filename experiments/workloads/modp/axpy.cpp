#include "experiments/workloads/modp/clock_cycle.hpp"
#include "experiments/workloads/modp/word_modulus.hpp"
#include "residua/modp/blas.hpp"

namespace residua::bench {
namespace {

AxpyInput axpy_input(const Point& point, Random& random) {
  const WordModulus modulus = word_modulus(point);
  const std::size_t length = point.integer("length");
  // Where the field has others, the factor is not 0, 1 or -1, for which libraries take short cuts.
  const std::uint64_t a = modulus.p > 3 ? 2 + random.below(modulus.p - 3) : 1;
  return {modulus, a, random_residues(length, modulus.p, random),
          random_residues(length, modulus.p, random)};
}

bool verify_axpy(const AxpyInput& input, const ResidueVector& answer, std::size_t runs) {
  const std::uint64_t factor = multiply_add_mod(input.a, runs, 0, input.p);
  ResidueVector expected = input.y;
  for (std::size_t i = 0; i < expected.size(); ++i) {
    expected[i] = multiply_add_mod(factor, input.x[i], input.y[i], input.p);
  }
  return answer == expected;
}

Job<ResidueVector> fast_axpy(const AxpyInput& input, const Context& /*context*/) {
  return with_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    const auto y = share_as<Word>(input.y);
    return job_into(y, [=, a = static_cast<Word>(input.a), x = share_as<Word>(input.x)] {
      modp::axpy(field, a, *x, *y, *y);
    });
  });
}

Job<ResidueVector> paper_axpy(const AxpyInput& input, Reduction reduction) {
  return with_paper_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    const auto x = share_as<Word>(input.x);
    const auto y = share_as<Word>(input.y);
    const auto body = [a = static_cast<Word>(input.a), from = x->data(), to = y->data(),
                       size = y->size()](const auto& reducer) {
      modp::paper::axpy(reducer, a, from, to, size);
    };
    return job_into(y, [x, loop = paper_loop<modp::paper::DoubleWord<Word>>(
                               reduction, field, body)] { loop->run(); });
  });
}

void add_axpy(Registry& registry) {
  const auto& problem = problems::modp_axpy;
  std::vector<Implementation> implementations = five_reductions(problem, paper_axpy);
  implementations.insert(
      implementations.end(),
      {fast_path(problem, "a precomputed factor in vector lanes", fast_axpy), clock_cycle()});
  registry.add(Workload{
      .name = problems::modp_axpy.workload,
      .help = "Replaces y by a x + y modulo a prime.",
      .parameters = {{.name = "length", .help = "elements of each vector", .max = 1 << 28},
                     modulus_parameter(),
                     word_bits_parameter()},
      .implementations = std::move(implementations),
      .items = [](const Point& point) { return static_cast<double>(point.integer("length")); },
      .check = word_modulus});
}

const Plugin axpy_plugin(add_axpy);

}  // namespace

const Problem<AxpyInput, ResidueVector> problems::modp_axpy = {"modp-axpy", axpy_input, verify_axpy,
                                                               damage};

}  // namespace residua::bench
