#include "residua/multimod/rank_one.hpp"

#include <algorithm>

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/crt.hpp"
#include "residua/multimod/crt_tree.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/multimod/outer_product.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::multimod {
namespace {

/// The quotient of the images' denominator by its `divisor`, once it stands out from chance.
std::optional<mpz_class> guess_cofactor(Images& images, const mpz_class& divisor,
                                        std::size_t affordable) {
  constexpr std::size_t margin_bits = 24;
  do {
    const Primes fields = images.fields();
    std::vector<std::uint64_t> residues = images.denominators();
    for (std::size_t i = 0; i < fields.size(); ++i) {
      residues[i] = fields[i].multiply(residues[i], fields[i].inverse(reduce(divisor, fields[i])));
    }
    mpz_class cofactor;
    reconstruct(fields, {residues.data(), fields.size(), 1, 1}, {&cofactor, 1});
    if (bit_length(cofactor) + margin_bits <= bit_length(product(fields))) {
      return abs(cofactor);
    }
  } while (images.fields().size() < affordable &&
           images.extend(images.fields().size() * 5 / 4 + 1));
  return std::nullopt;
}

/// The fraction over the border's denominator times `cofactor` that has rank one modulo m, and
/// agrees with the first `primes` images. With q the product of these, a numerator N is
/// m (N / m mod q) + q (N / q mod m) modulo m q.
Fraction expand(const Border& border, const mpz_class& cofactor, const mpz_class& m,
                const Images& images, std::size_t primes, const Context& context) {
  const Primes fields = images.fields().first(primes);
  Fraction x{IntegerMatrix(border.column.size(), border.row.size()), border.denominator * cofactor};
  const mpz_class negated_rest = -x.denominator / m;
  std::vector<std::uint64_t> factors(primes);
  reduce({&negated_rest, 1}, fields, {factors.data(), primes, 1, 1});
  const CrtTree crt(fields, x.numerators.size());
  crt.reconstruct(images.entries(factors).of_primes(0, primes), x.numerators, context);

  const mpz_class& q = crt.modulus();
  mpz_class scale = border.corner * q;
  mpz_invert(scale.get_mpz_t(), scale.get_mpz_t(), m.get_mpz_t());
  scale = scale * cofactor % m;
  std::vector<mpz_class> column = border.column;
  std::vector<mpz_class> row = border.row;
  std::vector<mpz_class>& shorter = column.size() <= row.size() ? column : row;
  detail::parallel_for(context.threads, shorter.size(),
                       [&](std::size_t i) { shorter[i] = shorter[i] * scale % m * q; });
  add_outer_product(x.numerators.view(), bit_length(q), m, column, row, m * q, context);
  return x;
}

/// What the numerators of the first few rows share with the cofactor.
mpz_class likely_content(Border border, const mpz_class& cofactor, const mpz_class& m,
                         const Images& images, std::size_t primes) {
  constexpr std::size_t sampled_rows = 6;
  if (cofactor == 1) {
    return 1;
  }
  border.column.resize(std::min(border.column.size(), sampled_rows));
  return detail::content(expand(border, cofactor, m, images, primes, {}).numerators, cofactor);
}

}  // namespace

std::optional<Fraction> recover_from_border(const Border& border, Images& images,
                                            const Context& context) {
  // A weighted sum is hardly ever shorter than its terms.
  const auto border_bits = static_cast<double>(
      std::max({max_bits(border.column), max_bits(border.row), bit_length(border.denominator)}));
  const std::size_t affordable = std::min(primes_for_bits(border_bits), images.needed()) / 2;
  const std::optional<mpz_class> cofactor = guess_cofactor(images, border.denominator, affordable);
  if (!cofactor) {
    return std::nullopt;
  }
  const mpz_class m = detail::without_primes_of(border.denominator, *cofactor * border.corner);
  const std::size_t primes = primes_for_bits(border.equation_bits + border_bits +
                                             static_cast<double>(bit_length(*cofactor)) -
                                             static_cast<double>(bit_length(m)));
  if (primes > affordable || !images.extend(primes)) {
    return std::nullopt;
  }
  const detail::PhaseTimer timer(context, "reconstruction");
  const std::size_t modulus_bits = bit_length(m * product(images.fields().first(primes)));
  // Dividing every entry afterwards would take a good part of the time.
  const mpz_class reduced = *cofactor / likely_content(border, *cofactor, m, images, primes);
  for (const mpz_class& factor : {reduced, *cofactor}) {
    Fraction x = expand(border, factor, m, images, primes, context);
    const std::size_t longest = std::max(max_bits(x.numerators), bit_length(x.denominator));
    if (static_cast<double>(longest + 1) + border.equation_bits <
        static_cast<double>(modulus_bits)) {
      normalise(x, factor, context);
      return x;
    }
    if (reduced == *cofactor) {
      break;
    }
  }
  return std::nullopt;
}

}  // namespace residua::multimod
