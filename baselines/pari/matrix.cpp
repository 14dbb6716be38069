#include "baselines/pari/adapters.hpp"

#include <utility>
#include <vector>

#include "baselines/fastest.hpp"

#include "baselines/pari/convert.hpp"
#include "baselines/pari/words.hpp"

namespace residua::bench::pari {
namespace {

/// Above this size, Berkowitz's method and elimination on fractions lose on dense matrices.
constexpr std::size_t largest_plain_size = 16;

bool has_fractions(const RationalMatrix& a) {
  return a.denominator() != 1;
}

bool is_triangular(const IntegerMatrix& a) {
  bool is_upper = true;
  bool is_lower = true;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      is_upper = is_upper && a(i, j) == 0;
      is_lower = is_lower && a(j, i) == 0;
    }
  }
  return is_upper || is_lower;
}

Job<RationalMatrix> job_on_both(GEN (*routine)(GEN, GEN), const RationalMatrix& a,
                                const RationalMatrix& b) {
  return stack_job(
      [routine, left = to_pari(a), right = to_pari(b)] { return routine(left.get(), right.get()); },
      rational_matrix_from);
}

}  // namespace

Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context) {
  begin(context);
  return stack_job([a = keep(to_words(input.entries)), p = input.p] { return Flm_inv(a.get(), p); },
                   [size = input.entries.rows()](GEN x) { return from_words(x, size); });
}

Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context) {
  begin(context);
  const auto compute = [input = to_pari(RationalMatrix(a))] {
    GEN denominator = gen_1;
    GEN numerators = ZM_inv(input.get(), &denominator);
    return std::pair{numerators, denominator};
  };
  return stack_job(compute, [](const std::pair<GEN, GEN>& x) {
    return RationalMatrix(integer_matrix_from(x.first), integer_from(x.second));
  });
}

Job<RationalMatrix> solution(const LinearSystem& system, const Context& context) {
  begin(context);
  return job_on_both(has_fractions(system.a) ? QM_gauss : ZM_gauss, system.a, system.b);
}

Job<mpq_class> determinant(const RationalMatrix& a, const Context& context) {
  begin(context);
  const auto job = [input = to_pari(a)](GEN (*routine)(GEN)) {
    return stack_job([routine, input] { return routine(input.get()); }, fraction_from);
  };
  std::vector jobs = {job(has_fractions(a) ? QM_det : ZM_det)};
  if (a.rows() <= largest_plain_size || is_triangular(a.numerators())) {
    jobs.push_back(job(det2));
  }
  return fastest_job(jobs);
}

Job<std::size_t> rank(const RankInput& input, const Context& context) {
  begin(context);
  const auto routine = has_fractions(input.matrix) ? QM_rank : ZM_rank;
  return stack_job([routine, a = to_pari(input.matrix)] { return routine(a.get()); },
                   [](long found) { return static_cast<std::size_t>(found); });
}

Job<RationalMatrix> product(const ProductInput& input, const Context& context) {
  begin(context);
  return job_on_both(has_fractions(input.a) || has_fractions(input.b) ? QM_mul : ZM_mul, input.a,
                     input.b);
}

Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context) {
  begin(context);
  const Kept input = to_pari(RationalMatrix(a));
  std::vector jobs = {stack_job([input] { return ZM_charpoly(input.get()); }, polynomial_from)};
  if (a.rows() <= largest_plain_size) {
    jobs.push_back(
        stack_job([input] { return carberkowitz(input.get(), /*v=*/0); }, polynomial_from));
  }
  return fastest_job(jobs);
}

}  // namespace residua::bench::pari
