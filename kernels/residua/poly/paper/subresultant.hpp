#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/polynomial.hpp"

namespace residua::paper {

/// One probe of the search: fraction-free elimination of the Sylvester submatrix of index j, whose
/// rows are x^i u for i < deg v - j and x^i v for i < deg u - j. Its rows are independent exactly
/// when deg gcd(u, v) <= j. The object keeps its memory from one probe to the next.
class alignas(detail::cache_line_bytes) SubresultantProbe {
 public:
  enum class Outcome { independent, dependent, cancelled };

  /// Requires j < min(deg u, deg v). Asks `cancelled` before it updates each row.
  Outcome run(const IntegerPolynomial& u, const IntegerPolynomial& v, std::size_t j,
              const std::function<bool()>& cancelled);

  /// The last row of the echelon form, from the constant term up, after a run that found the rows
  /// independent. Where j = deg gcd it is the subresultant up to sign, a multiple of the GCD.
  std::vector<mpz_class> last_row() const;

  /// The products of two machine words in the last run, were its multiplications schoolbook ones.
  std::uint64_t work() const { return work_; }

 private:
  void fill(const IntegerPolynomial& u, const IntegerPolynomial& v, std::size_t j);
  bool raise_pivot(std::size_t rank, std::size_t power);
  void update_row(mpz_class* row, const mpz_class* pivot_row, std::size_t power,
                  const mpz_class* last_pivot);

  std::vector<mpz_class> entries_;
  std::vector<mpz_class*> rows_;  ///< each is indexed by the power of x
  std::size_t columns_ = 0;
  std::size_t last_power_ = 0;
  mpz_class product_;
  std::uint64_t work_ = 0;
};

}  // namespace residua::paper
