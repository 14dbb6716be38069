#pragma once

#include <cstdint>

#include "baselines/tabulate.hpp"
#include "residua/gf2n/elimination.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/modp/elimination.hpp"
#include "residua/workloads.hpp"

/// A library may give any basis of a nullspace. Outside its time, these bring the basis to the form
/// that the verifier requires, which is a reduced echelon form read from the last entry. They keep
/// the span and the number of columns, so a wrong basis stays wrong.
namespace residua::bench {

/// The transpose, with its rows and its columns in reverse order.
template <class T>
Matrix<T> mirrored(const Matrix<T>& a) {
  return tabulate<T>(a.cols(), a.rows(), [&](std::size_t i, std::size_t j) {
    return a(a.rows() - 1 - j, a.cols() - 1 - i);
  });
}

inline RationalMatrix normal_basis(const IntegerMatrix& basis) {
  const RationalMatrix form = reduced_echelon_form(mirrored(basis));
  return {mirrored(form.numerators()), form.denominator()};
}

inline ResidueMatrix normal_basis(const WordModulus& modulus, const ResidueMatrix& basis) {
  const modp::PrimeField<std::uint64_t> field(modulus.p);
  return mirrored(modp::reduced_echelon_form(field, mirrored(basis)));
}

inline BinaryEntries normal_basis(const BinaryMatrix& a, const BinaryEntries& basis) {
  const gf2n::BinaryField<std::uint64_t> field(a.polynomial);
  return mirrored(gf2n::reduced_echelon_form(field, mirrored(basis)));
}

/// The job that runs as `job` does, and whose answer is `convert` of its answer.
template <class Answer, class Convert>
auto converted_job(const Job<Answer>& job, Convert convert) {
  return Job<decltype(convert(job.answer()))>{
      job.run, [answer = job.answer, convert] { return convert(answer()); }};
}

/// For a job that gives any basis over a finite field. The input must outlive it.
template <class Input>
Job<Matrix<std::uint64_t>> with_normal_basis(const Input& input,
                                             const Job<Matrix<std::uint64_t>>& job) {
  return converted_job(job, [&input](const auto& basis) { return normal_basis(input, basis); });
}

}  // namespace residua::bench
