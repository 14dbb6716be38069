#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "experiments/workloads/roles.hpp"
#include "residua/modp/field.hpp"
#include "residua/modp/paper/reductions.hpp"
#include "residua/workloads.hpp"

/// What the workloads modulo a prime share.
namespace residua::bench {

Parameter modulus_parameter();
Parameter word_bits_parameter();

/// For a workload that has a counterpart modulo any number, which the help and a refusal name.
Parameter modulus_parameter(const std::string& counterpart);
void check_word_modulus(const Point& point, const std::string& counterpart);

/// Throws InvalidInput unless the point's modulus is a prime that fits its words.
WordModulus word_modulus(const Point& point);

ResidueVector random_residues(std::size_t count, std::uint64_t p, Random& random);

/// (a b + c) mod p by the operator %, for verifiers.
inline std::uint64_t multiply_add_mod(std::uint64_t a, std::uint64_t b, std::uint64_t c,
                                      std::uint64_t p) {
  return static_cast<std::uint64_t>((simd::Uint128{a} * b + c) % p);
}

/// Calls `make` with the field in the words that the paper has.
template <class Make>
auto with_paper_field(const WordModulus& modulus, Make make) {
  switch (modulus.word_bits) {
    case 8:
      return make(modp::PrimeField<std::uint8_t>(modulus.p));
    case 16:
      return make(modp::PrimeField<std::uint16_t>(modulus.p));
    case 32:
      return make(modp::PrimeField<std::uint32_t>(modulus.p));
    default:
      throw Unsupported("the paper's residues have at most 32 bits");
  }
}

/// Calls `make` with the field in words of any width.
template <class Make>
auto with_field(const WordModulus& modulus, Make make) {
  return modulus.word_bits == 64 ? make(modp::PrimeField<std::uint64_t>(modulus.p))
                                 : with_paper_field(modulus, make);
}

template <class Word>
auto share_as(const std::vector<std::uint64_t>& values) {
  return std::make_shared<detail::AlignedVector<Word>>(values.begin(), values.end());
}

/// The job whose `run` leaves its answer in `words`.
template <class Run, class Words>
Job<ResidueVector> job_into(const std::shared_ptr<Words>& words, Run run) {
  return {std::move(run), [words] { return ResidueVector(words->begin(), words->end()); }};
}

enum class Reduction { percent, t8, t12, t16, reciprocal };

/// One of the paper's loops. There are some sixty, and a std::function for each compiles slowly.
struct PaperLoop {
  virtual ~PaperLoop() = default;
  virtual void run() const = 0;
};

template <class Reducer, class Body>
struct LoopWith final : PaperLoop {
  template <class Field>
  LoopWith(const Field& field, Body loop_body) : reducer(field), body(loop_body) {}
  void run() const override { body(reducer); }

  Reducer reducer;
  Body body;
};

/// The loop that calls `body` with this reduction's reducer.
template <class Dividend, class Word, class Body>
std::shared_ptr<const PaperLoop> paper_loop(Reduction reduction,
                                            const modp::PrimeField<Word>& field, Body body) {
  using namespace modp::paper;
  const auto make = [&]() -> const PaperLoop* {
    switch (reduction) {
      case Reduction::percent:
        return new LoopWith<PercentReducer<Word, Dividend>, Body>(field, body);
      case Reduction::t8:
        return new LoopWith<TableReducer<Word, Dividend, 8>, Body>(field, body);
      case Reduction::t12:
        return new LoopWith<TableReducer<Word, Dividend, 12>, Body>(field, body);
      case Reduction::t16:
        return new LoopWith<TableReducer<Word, Dividend, 16>, Body>(field, body);
      default:
        return new LoopWith<ReciprocalReducer<Word, Dividend>, Body>(field, body);
    }
  };
  return std::shared_ptr<const PaperLoop>(make());
}

/// The paper's five reductions as implementations.
template <class Input>
std::vector<Implementation> five_reductions(const Problem<Input, ResidueVector>& problem,
                                            Job<ResidueVector> (*make)(const Input&, Reduction)) {
  const auto with = [&](const char* name, const char* help, Reduction reduction) {
    return of_paper(problem, name, help,
                    [=](const Input& input, const Context&) { return make(input, reduction); });
  };
  return {with("percent", "the operator %", Reduction::percent),
          with("t8", "tables for fields of 8 bits", Reduction::t8),
          with("t12", "tables for fields of 12, 12 and 8 bits", Reduction::t12),
          with("t16", "tables for fields of 16 bits", Reduction::t16),
          with("reciprocal", "a floating-point reciprocal, the paper's D", Reduction::reciprocal)};
}

}  // namespace residua::bench
