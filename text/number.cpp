#include "text/number.hpp"

#include <algorithm>
#include <charconv>
#include <string>

#include "text/limits.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace residua::text {
namespace {

/// The runs of digits in a plain number.
struct Numeral {
  bool negative = false;
  int base = 10;
  std::string_view whole;
  std::string_view decimals;
  bool negative_exponent = false;
  std::string_view exponent;
  std::string_view denominator;
};

bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  take_one_of(text, "+-");
  return negative;
}

/// Removes a plain number from the start of `text`, if one is there.
std::optional<Numeral> take_numeral(std::string_view& text) {
  Numeral numeral;
  numeral.negative = take_sign(text);
  if (take_prefix(text, "0x") || take_prefix(text, "0X")) {
    numeral.base = 16;
    numeral.whole = take_while(text, is_hex_digit);
    return numeral.whole.empty() ? std::nullopt : std::optional(numeral);
  }
  if (take_prefix(text, "0b")) {
    numeral.base = 2;
    numeral.whole = take_while(text, [](char c) { return c == '0' || c == '1'; });
    return numeral.whole.empty() ? std::nullopt : std::optional(numeral);
  }
  numeral.whole = take_while(text, is_digit);
  if (!numeral.whole.empty() && take_one_of(text, "/")) {
    take_one_of(text, "/");  // Julia writes 1//2.
    numeral.negative ^= take_sign(text);
    numeral.denominator = take_while(text, is_digit);
    return numeral.denominator.empty() ? std::nullopt : std::optional(numeral);
  }
  if (take_one_of(text, ".")) {
    numeral.decimals = take_while(text, is_digit);
  }
  if (numeral.whole.empty() && numeral.decimals.empty()) {
    return std::nullopt;
  }
  // Fortran writes the exponent of a double with a D.
  if (take_one_of(text, "eEdD")) {
    numeral.negative_exponent = take_sign(text);
    numeral.exponent = take_while(text, is_digit);
    return numeral.exponent.empty() ? std::nullopt : std::optional(numeral);
  }
  return numeral;
}

std::optional<Numeral> scan(std::string_view text) {
  const std::optional<Numeral> numeral = take_numeral(text);
  return text.empty() ? numeral : std::nullopt;
}

bool is_complex(std::string_view lower) {
  take_one_of(lower, "(");
  const bool has_number = take_numeral(lower).has_value();
  std::string rest(lower);
  std::erase_if(rest, [](char c) { return is_one_of(c, " *)"); });
  if (rest.ends_with("im")) {
    rest.pop_back();
  }
  if (!has_number || !(rest.ends_with('i') || rest.ends_with('j'))) {
    return false;
  }
  rest.pop_back();
  return rest.empty() || rest == "+" || rest == "-" || is_plain_number(rest);
}

/// "2-Jan" is what a spreadsheet makes of 1/2.
bool is_day_of_month(std::string_view lower) {
  constexpr std::string_view months = "-jan-feb-mar-apr-may-jun-jul-aug-sep-oct-nov-dec";
  const bool has_day = !take_while(lower, is_digit).empty();
  return has_day && lower.size() == 4 && lower[0] == '-' && months.find(lower) != months.npos;
}

/// What `text` is, if it is a value that has no place in a rational matrix; else empty.
std::string_view unsupported_kind(std::string_view text) {
  if (is_spreadsheet_error(text)) {
    return "a spreadsheet's error value";
  }
  take_sign(text);
  const std::string lower = lower_case(text);
  if (lower == "nan" || lower == "na" || lower == "n/a" || lower == "1.#qnan") {
    return "NaN, a missing value";
  }
  if (lower == "inf" || lower == "infinity" || lower == "∞" || lower == "oo" || lower == "1.#inf") {
    return "infinite";
  }
  if (is_day_of_month(lower)) {
    return "a date, perhaps a fraction that a spreadsheet has changed";
  }
  return is_complex(lower) ? "complex" : "";
}

mpz_class power_of_ten(std::size_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

mpz_class to_integer(std::string_view digits, int base) {
  unsigned long small = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), small, base).ec ==
      std::errc{}) {
    return small;
  }
  return mpz_class(std::string(digits), base);
}

/// The value of `numeral`, whose exponent has the size `exponent`.
Fraction evaluate(const Numeral& numeral, std::size_t exponent) {
  // Programs pad with zeros, which would only lengthen the denominator.
  const std::string_view decimals =
      numeral.decimals.substr(0, numeral.decimals.find_last_not_of('0') + 1);
  Fraction value{to_integer(std::string("0").append(numeral.whole).append(decimals), numeral.base)};
  const std::size_t up = numeral.negative_exponent ? 0 : exponent;
  const std::size_t down = decimals.size() + exponent - up;
  if (!numeral.denominator.empty()) {
    value.denominator = to_integer(numeral.denominator, 10);
  } else if (up > down) {
    value.numerator *= power_of_ten(up - down);
  } else if (down > up && value.numerator != 0) {
    value.denominator = power_of_ten(down - up);
  }
  if (numeral.negative) {
    value.numerator = -value.numerator;
  }
  return value;
}

}  // namespace

mpq_class Fraction::value() const {
  mpq_class quotient(numerator, denominator);
  quotient.canonicalize();
  return quotient;
}

bool is_plain_number(std::string_view text) {
  return scan(text).has_value();
}

bool is_mixed_fraction(std::string_view text) {
  take_sign(text);
  const auto take_digits = [&] { return !take_while(text, is_digit).empty(); };
  return take_digits() && !take_while(text, is_space).empty() && take_digits() &&
         take_one_of(text, "/") && is_digits(text);
}

bool is_unsupported_value(std::string_view text) {
  return !unsupported_kind(text).empty();
}

void refuse_value(std::string_view text) {
  // These are common names of columns, and so count as complex only where a number must stand.
  const bool is_imaginary_unit = text == "I" || text == "-I" || text == "i" || text == "-i";
  const std::string_view kind = is_imaginary_unit ? "complex" : unsupported_kind(text);
  if (!kind.empty()) {
    refuse(excerpt(text), " is ", kind, "; only finite real numbers can be read");
  }
  if (is_among(text, R"(... … ⋮ ⋯ ⋱ \dots \cdots \ldots \vdots \ddots)")) {
    refuse(excerpt(text), " stands for entries that were left out; print the matrix in full");
  }
  if (is_mixed_fraction(text)) {
    refuse(excerpt(text), " is a mixed fraction or two entries; write one fraction, such as 3/2");
  }
  const bool is_plain_text = std::ranges::all_of(text, is_ascii);
  refuse(excerpt(text), " is not a number such as 12, -3/4, 0.5, 1e-3 or 0x1f",
         is_plain_text ? "" : " (if it shows garbled, name the file's code page with --encoding)");
}

std::optional<std::size_t> parse_count(std::string_view digits, std::size_t limit) {
  std::size_t count = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, count);
  if (error != std::errc{} || stop != end || count > limit) {
    return std::nullopt;
  }
  return count;
}

Fraction NumberReader::read(std::string_view text) {
  const std::optional<Numeral> numeral = scan(text);
  if (!numeral) {
    refuse_value(text);
  }
  if (std::max(numeral->whole.size() + numeral->decimals.size(), numeral->denominator.size()) >
      max_digits) {
    refuse(excerpt(text), " is longer than the limit of ", max_digits, " digits");
  }
  const std::optional<std::size_t> exponent =
      numeral->exponent.empty() ? 0 : parse_count(numeral->exponent, max_exponent);
  if (!exponent) {
    refuse("the exponent of ", excerpt(text), " is beyond the limit of ", max_exponent);
  }
  exponent_sum_ += *exponent > max_free_exponent ? *exponent : 0;
  if (exponent_sum_ > max_exponent_sum) {
    refuse("the exponents up to here add up to more than the limit of ", max_exponent_sum);
  }
  Fraction value = evaluate(*numeral, *exponent);
  if (value.denominator == 0) {
    refuse(excerpt(text), " divides by zero");
  }
  return value;
}

}  // namespace residua::text
