#include "residua/io/detail/lowest_terms.hpp"

#include <map>
#include <string>

#include "residua/core/detail/content.hpp"

namespace residua::io::detail {
namespace {

/// Unlike get_str, this reuses the string's memory.
void assign_decimal(std::string& text, const mpz_class& value) {
  text.resize(mpz_sizeinbase(value.get_mpz_t(), 10) + 2);
  mpz_get_str(text.data(), 10, value.get_mpz_t());
  text.resize(text.find('\0'));
}

}  // namespace

void in_lowest_terms(Numerators numerators, const mpz_class& denominator,
                     const mpz_class& cancellable,
                     const std::function<void(std::string_view)>& take) {
  // A GCD with a few words costs no more than the product that would spare it.
  constexpr std::size_t short_words = 3;
  const bool is_short = mpz_size(cancellable.get_mpz_t()) <= short_words;
  const mpz_class shared =
      is_short ? cancellable : residua::detail::shared_part(numerators, cancellable);
  // Few different factors cancel, so few denominators have to be converted to decimal.
  std::map<mpz_class, std::string> suffix_by_factor{{denominator, ""}};
  mpz_class factor;
  mpz_class reduced;
  std::string text;
  for (const mpz_class* numerator : numerators) {
    if (*numerator == 0) {
      take("0");
      continue;
    }
    factor = gcd(*numerator, shared);
    const auto [suffix, is_new] = suffix_by_factor.try_emplace(factor);
    if (is_new) {
      mpz_divexact(reduced.get_mpz_t(), denominator.get_mpz_t(), factor.get_mpz_t());
      suffix->second = '/' + reduced.get_str();
    }
    if (factor != 1) {
      mpz_divexact(reduced.get_mpz_t(), numerator->get_mpz_t(), factor.get_mpz_t());
    }
    assign_decimal(text, factor != 1 ? reduced : *numerator);
    take(text.append(suffix->second));
  }
}

}  // namespace residua::io::detail
