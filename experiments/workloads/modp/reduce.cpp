#include <algorithm>

#include "experiments/workloads/modp/clock_cycle.hpp"
#include "experiments/workloads/modp/word_modulus.hpp"
#include "residua/modp/blas.hpp"

namespace residua::bench {
namespace {

void check_dividends(const Point& point) {
  if (point.integer("dividend_bits") < static_cast<unsigned>(word_modulus(point).word_bits)) {
    throw InvalidInput("dividend_bits is " + point.text("dividend_bits") +
                       ", but must be at least the " + point.text("word_bits") +
                       " bits of a residue");
  }
}

ReduceInput reduce_input(const Point& point, Random& random) {
  const int bits = static_cast<int>(point.integer("dividend_bits"));
  std::vector<std::uint64_t> values(point.integer("length"));
  std::generate(values.begin(), values.end(), [&] { return random.word() >> (64 - bits); });
  return {word_modulus(point), bits, std::move(values)};
}

bool verify_reduction(const ReduceInput& input, const ResidueVector& answer, std::size_t /*runs*/) {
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

Job<ResidueVector> fast_reduction(const ReduceInput& input, const Context& /*context*/) {
  return with_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    return with_dividends<Word>(
        input, [&]<class Dividend>(const Shared<Dividend>& values, const Shared<Word>& out) {
          return [=] { modp::reduce(field, VectorView<const Dividend>(*values), *out); };
        });
  });
}

Job<ResidueVector> paper_reduction(const ReduceInput& input, Reduction reduction) {
  return with_paper_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    return with_dividends<Word>(input, [&]<class Dividend>(const Shared<Dividend>& values,
                                                           const Shared<Word>& out) {
      const auto body = [from = values->data(), to = out->data(), size = out->size()](
                            const auto& reducer) { modp::paper::reduce(reducer, from, to, size); };
      return [values, loop = paper_loop<Dividend>(reduction, field, body)] { loop->run(); };
    });
  });
}

void add_reduce(Registry& registry) {
  const auto& problem = problems::modp_reduce;
  std::vector<Implementation> implementations = five_reductions(problem, paper_reduction);
  implementations.insert(
      implementations.end(),
      {fast_path(problem, "Barrett's method in vector lanes", fast_reduction), clock_cycle()});
  registry.add(Workload{
      .name = problems::modp_reduce.workload,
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
      .check = check_dividends});
}

const Plugin reduce_plugin(add_reduce);

}  // namespace

const Problem<ReduceInput, ResidueVector> problems::modp_reduce = {"modp-reduce", reduce_input,
                                                                   verify_reduction, damage};

}  // namespace residua::bench
