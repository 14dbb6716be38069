#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "baselines/modp_inputs.hpp"
#include "experiments/workloads/problem.hpp"
#include "residua/modp/field.hpp"
#include "residua/modp/paper/reductions.hpp"

/// What the workloads modulo a prime share.
namespace residua::bench {

using baselines::ResidueVector;
using baselines::WordModulus;

Parameter modulus_parameter();
Parameter word_bits_parameter();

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

template <int FieldBits>
struct Tables {
  template <class Word, class Dividend>
  using Reducer = modp::paper::TableReducer<Word, Dividend, FieldBits>;
};

/// The paper's five reductions as implementations. `Method<Reducer>::make` makes the job.
template <template <template <class, class> class> class Method, class AnyProblem>
std::vector<Implementation> five_reductions(const AnyProblem& problem) {
  return {problem.paper("percent", "the operator %", Method<modp::paper::PercentReducer>::make),
          problem.paper("t8", "tables for fields of 8 bits", Method<Tables<8>::Reducer>::make),
          problem.paper("t12", "tables for fields of 12, 12 and 8 bits",
                        Method<Tables<12>::Reducer>::make),
          problem.paper("t16", "tables for fields of 16 bits", Method<Tables<16>::Reducer>::make),
          problem.paper("reciprocal", "a floating-point reciprocal, the paper's D",
                        Method<modp::paper::ReciprocalReducer>::make)};
}

}  // namespace residua::bench
