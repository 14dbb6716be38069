#include "residua/linalg/detail/dixon/system.hpp"

#include <algorithm>
#include <cmath>

#include "residua/linalg/detail/dixon/search.hpp"
#include "residua/linalg/detail/dixon/shares.hpp"
#include "residua/modp/detail/gauss_jordan.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::detail::dixon {

System::System(const IntegerMatrix& matrix, std::size_t bits, std::size_t searched_cols,
               const Field& field, const Context& context)
    : field_(field),
      context_(context),
      bits_(bits),
      digits_(matrix, bits, field, context.threads),
      eliminated_(digits_.residues(searched_cols)) {
  auto pivots = modp::detail::gauss_jordan(field, eliminated_.view(), searched_cols,
                                           modp::detail::PivotColumns::inverse, context);
  profile_ = {pivots.rank, std::move(pivots.rows), std::move(pivots.cols)};
  determinant_ = pivots.determinant;
}

double System::crude_minor_bits() const {
  const auto order = static_cast<double>(profile_.rank);
  return order * (static_cast<double>(bits_) + std::log2(order) / 2);
}

std::optional<multimod::Fraction> System::solve(std::span<const std::size_t> cols,
                                                double likely_bits) const {
  return solve(digits_, cols, likely_bits);
}

std::optional<multimod::Fraction> System::solve(const IntegerMatrix& b, double likely_bits) const {
  return solve(RadixMatrix(b, multimod::max_bits(b), field_, context_.threads),
               first_indices(b.cols()), likely_bits);
}

std::optional<multimod::Fraction> System::solve(const RadixMatrix& b,
                                                std::span<const std::size_t> cols,
                                                double likely_bits) const {
  const std::int32_t prime = field_.modulus();
  const std::size_t order = profile_.rank;
  const std::span pivot_cols(profile_.cols.data(), order);
  const std::size_t planes = digits_.planes_of(pivot_cols);
  const std::size_t plane_rows = padded_rows(profile_.rows.size());
  Coefficients a = {.prime = prime,
                    .rows = profile_.rows,
                    .order = order,
                    .planes = planes,
                    .negated = {planes * plane_rows, order},
                    .inverse = {order, order}};
  const auto pack_rows = [&](std::size_t first, std::size_t end) {
    for (std::size_t position = 0; position < planes; ++position) {
      for (std::size_t i = first; i < end; ++i) {
        const std::int16_t* const row = &digits_.plane(position)(a.rows[i], 0);
        a.negated.set_row(position * plane_rows + i,
                          [&](std::size_t j) { return -row[pivot_cols[j]]; });
      }
    }
    for (std::size_t i = first; i < std::min(end, order); ++i) {
      const std::uint16_t* const row = &eliminated_(i, 0);
      a.inverse.set_row(i, [&](std::size_t j) { return balanced(row[j], prime); });
    }
  };
  for_each_share(threads_for(a.negated.size(), context_.threads), a.rows.size(), pack_rows);
  return search_solution(a, b, cols, likely_bits, context_);
}

}  // namespace residua::detail::dixon
