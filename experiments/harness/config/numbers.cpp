#include "experiments/harness/config/numbers.hpp"

#include <array>
#include <string>
#include <utility>

#include "experiments/harness/strings.hpp"
#include "residua/core/error.hpp"
#include "residua/io/polynomial_reader.hpp"
#include "text/number.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

std::string without_underscores(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool groups = text[i] == '_' && i > 0 && i + 1 < text.size() &&
                        text::is_hex_digit(text[i - 1]) && text::is_hex_digit(text[i + 1]);
    plain.append(groups ? 0 : 1, text[i]);
  }
  return plain;
}

std::optional<mpq_class> evaluate(std::string_view text) {
  constexpr std::size_t max_length = 100;
  const std::string plain = without_underscores(text);
  try {
    if (text::is_plain_number(plain)) {
      return text::NumberReader().read(plain).value();
    }
    // "10-20" is more likely meant as a range than as a difference.
    if (plain.size() > max_length || plain.find_first_of("^*/") == plain.npos ||
        plain.find_first_not_of("0123456789+-*/^() ") != plain.npos) {
      return std::nullopt;
    }
    const RationalPolynomial constant = io::parse_polynomial(plain).polynomial;
    return constant.is_zero() ? mpq_class(0) : constant[0];
  } catch (const InvalidInput&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<std::uint64_t> evaluate_integer(std::string_view text) {
  if (const std::optional<std::uint64_t> plain = parse_integer(text)) {
    return plain;
  }
  const std::size_t point = text.rfind('.');
  const bool may_group =
      point != text.npos && text.size() == point + 4 && text::is_digits(text.substr(point + 1));
  const std::optional<mpq_class> value = may_group ? std::nullopt : evaluate(text);
  if (!value || value->get_den() != 1 || !value->get_num().fits_ulong_p()) {
    return std::nullopt;
  }
  return value->get_num().get_ui();
}

std::optional<double> evaluate_number(std::string_view text) {
  constexpr std::size_t max_bits = 1000;
  if (const std::optional<double> plain = parse_number(without_underscores(text))) {
    return plain;
  }
  const std::optional<mpq_class> value = evaluate(text);
  if (!value || mpz_sizeinbase(value->get_num_mpz_t(), 2) > max_bits ||
      mpz_sizeinbase(value->get_den_mpz_t(), 2) > max_bits) {
    return std::nullopt;
  }
  return value->get_num().get_d() / value->get_den().get_d();
}

std::optional<double> evaluate_seconds(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, double>, 8> units = {{{"us", 1e-6},
                                                                         {"µs", 1e-6},
                                                                         {"ms", 1e-3},
                                                                         {"sec", 1},
                                                                         {"s", 1},
                                                                         {"min", 60},
                                                                         {"m", 60},
                                                                         {"h", 3600}}};
  for (const auto& [unit, seconds] : units) {
    if (text.ends_with(unit)) {
      text.remove_suffix(unit.size());
      const std::optional<double> count = evaluate_number(text::trim(text));
      return count ? std::optional(*count * seconds) : std::nullopt;
    }
  }
  return evaluate_number(text);
}

}  // namespace residua::bench
