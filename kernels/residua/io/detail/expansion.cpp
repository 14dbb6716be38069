#include "residua/io/detail/expansion.hpp"

#include <bit>

#include "residua/io/detail/text.hpp"

namespace residua::io::detail {
namespace {

// Work is counted in products of two words. These are rough prices in that unit.
constexpr double work_per_term = 200;
constexpr double work_per_word = 10;
constexpr double fraction_surcharge = 10;
constexpr double work_per_input_byte = 5000;

struct Bulk {
  double terms = 0;
  double words = 0;
  bool has_fractions = false;

  void include(const mpq_class& value) {
    terms += 1;
    words += static_cast<double>(mpz_size(value.get_num_mpz_t()) + mpz_size(value.get_den_mpz_t()));
    has_fractions |= value.get_den() != 1;
  }
};

Bulk bulk_of(const Terms& terms) {
  Bulk bulk;
  for (const auto& [power, coefficient] : terms) {
    bulk.include(coefficient);
  }
  return bulk;
}

double product_work(const Bulk& a, const Bulk& b) {
  const double work = a.words * b.words + work_per_term * a.terms * b.terms +
                      work_per_word * (a.terms * b.words + b.terms * a.words);
  return a.has_fractions || b.has_fractions ? fraction_surcharge * work : work;
}

void require_degree(std::size_t degree) {
  if (degree > max_degree) {
    refuse("the degree ", degree, " is beyond the limit of ", max_degree);
  }
}

}  // namespace

Expansion::Expansion(std::size_t input_bytes)
    : work_left_(max_expansion_work + work_per_input_byte * static_cast<double>(input_bytes)) {}

void Expansion::spend(double work) {
  work_left_ -= work;
  if (work_left_ < 0) {
    refuse("multiplying this out is past the limit on work; give the polynomial term by term");
  }
}

void Expansion::add(Terms& sum, const Terms& terms, bool negated) {
  for (const auto& [power, coefficient] : terms) {
    mpq_class& total = sum[power];
    Bulk before;
    Bulk added;
    before.include(total);
    added.include(coefficient);
    const bool takes_gcd = before.has_fractions || added.has_fractions;
    spend(takes_gcd ? product_work(before, added) : work_per_term + before.words + added.words);
    total += negated ? mpq_class(-coefficient) : coefficient;
    if (total == 0) {
      sum.erase(power);
    }
  }
}

Terms Expansion::multiply(const Terms& a, const Terms& b) {
  if (a.empty() || b.empty()) {
    return {};
  }
  require_degree(a.rbegin()->first + b.rbegin()->first);
  spend(product_work(bulk_of(a), bulk_of(b)));
  Terms product;
  for (const auto& [i, left] : a) {
    for (const auto& [j, right] : b) {
      product[i + j] += left * right;
    }
  }
  std::erase_if(product, [](const auto& term) { return term.second == 0; });
  return product;
}

Terms Expansion::power(const Terms& base, std::size_t exponent) {
  const std::size_t degree = base.empty() ? 0 : base.rbegin()->first * exponent;
  require_degree(degree);
  if (base.size() == 1 && base.begin()->second == 1) {
    return {{degree, 1}};
  }
  Terms result{{0, 1}};
  for (std::size_t bit = std::bit_floor(exponent); bit != 0; bit >>= 1) {
    result = multiply(result, result);
    if ((exponent & bit) != 0) {
      result = multiply(result, base);
    }
  }
  return result;
}

}  // namespace residua::io::detail
