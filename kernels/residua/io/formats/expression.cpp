#include "residua/io/formats/expression.hpp"

#include <array>
#include <optional>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/syntax/caret_message.hpp"

namespace residua::io::detail {
namespace {

/// Removes a raised digit from the start of `text`, and returns the plain one.
std::optional<char> take_superscript(std::string_view& text) {
  constexpr std::array<std::string_view, 10> raised = {"⁰", "¹", "²", "³", "⁴",
                                                       "⁵", "⁶", "⁷", "⁸", "⁹"};
  for (std::size_t digit = 0; digit < raised.size(); ++digit) {
    if (take_prefix(text, raised[digit])) {
      return static_cast<char>('0' + digit);
    }
  }
  return std::nullopt;
}

/// The bytes of the Latin or Greek letter that begins `text`; 0 if none does.
std::size_t letter_length(std::string_view text) {
  if (text.size() >= 2 && is_one_of(text.front(), "\xCE\xCF")) {
    return 2;
  }
  return !text.empty() && is_letter(text.front()) ? 1 : 0;
}

std::string_view take_name(std::string_view& text) {
  const std::string_view start = text;
  while (const std::size_t length = letter_length(text)) {
    text.remove_prefix(length);
    take_while(text, [](char c) { return is_digit(c) || c == '_'; });
  }
  return start.substr(0, start.size() - text.size());
}

/// sum     = product {("+" | "-") product}
/// product = factor {["*" | "/"] factor}
/// factor  = {"+" | "-"} (number | name | "(" sum ")") [("^" | "**") digits]
class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text), rest_(text), expansion_(text.size()) {}

  Expression parse() && {
    try {
      if (at_end()) {
        refuse("there is no polynomial: the input is empty");
      }
      skip_definition();
      Terms terms = sum();
      take(";");
      if (!at_end()) {
        refuse_here(rest_.front() == ')' ? "expected a ( for each )" : "expected +, - or *");
      }
      return {std::move(terms), std::string(variable_)};
    } catch (const InvalidInput& error) {
      refuse(caret_message(text_, blamed_, error.what()));
    }
  }

 private:
  std::size_t position() const { return text_.size() - rest_.size(); }

  /// Skips spaces and comments, so that an error is blamed on the next token.
  bool at_end() {
    for (take_while(rest_, is_space); rest_.starts_with('#'); take_while(rest_, is_space)) {
      take_while(rest_, [](char c) { return c != '\n'; });
    }
    blamed_ = rest_.empty() ? end_of_text_ : position();
    return rest_.empty();
  }

  bool take(std::string_view token) { return !at_end() && take_prefix(rest_, token); }

  [[noreturn]] void refuse_here(std::string_view complaint) {
    if (at_end()) {
      refuse(complaint, ", but the polynomial ends");
    }
    std::string_view ahead = rest_;
    refuse(complaint, ", but found ",
           excerpt(take_while(ahead, [](char c) { return !is_space(c); })));
  }

  /// "f = " or "f(x) := ".
  void skip_definition() {
    const std::string_view start = rest_;
    const bool is_named = !take_name(rest_).empty();
    const bool is_head = is_named && (!take("(") || (!take_name(rest_).empty() && take(")")));
    if (!is_head || !(take("=") || take(":="))) {
      rest_ = start;
    }
  }

  Terms sum() {
    Terms total = product();
    bool may_be_second = false;
    while (true) {
      const bool negated = take("-");
      if (!negated && !take("+")) {
        return total;
      }
      const std::size_t sign = blamed_;
      may_be_second |= negated && depth_ == 0 && sign > 0 && text_[sign - 1] == '\n';
      const Terms terms = product();
      blamed_ = sign;
      if (may_be_second && !terms.empty() && total.contains(terms.rbegin()->first)) {
        refuse(
            "this repeats a power after a line that begins with -, as a second polynomial would; "
            "put one polynomial on one line");
      }
      expansion_.add(total, terms, negated);
    }
  }

  /// Whether a factor follows without a sign of multiplication. One on a new line does not count:
  /// it more likely begins a second polynomial.
  bool continues_product() {
    if (at_end() || (letter_length(rest_) == 0 && rest_.front() != '(')) {
      return false;
    }
    const std::size_t previous = text_.find_last_not_of(" \t", position() - 1);
    return text_[previous] != '\n';
  }

  Terms product() {
    Terms result = factor();
    while (true) {
      const bool divides = take("/");
      if (!divides && !take("*") && !continues_product()) {
        return result;
      }
      const std::size_t start = blamed_;
      const Terms next = factor();
      blamed_ = start;
      result = expansion_.multiply(result, divides ? reciprocal(next) : next);
    }
  }

  static Terms reciprocal(const Terms& divisor) {
    if (divisor.empty()) {
      refuse("this divides by zero");
    }
    if (divisor.rbegin()->first != 0) {
      refuse("a polynomial can be divided only by a number");
    }
    return {{0, 1 / divisor.begin()->second}};
  }

  Terms factor() {
    bool negated = false;
    for (bool minus = take("-"); minus || take("+"); minus = take("-")) {
      negated ^= minus;
    }
    Terms result = atom();
    if (const std::optional<std::size_t> power = exponent()) {
      result = expansion_.power(result, *power);
    }
    return negated ? expansion_.multiply(result, {{0, -1}}) : std::move(result);
  }

  std::optional<std::size_t> exponent() {
    std::string digits;
    blamed_ = position();
    while (const std::optional<char> digit = take_superscript(rest_)) {
      digits += *digit;
    }
    if (digits.empty()) {
      if (!take("^") && !take("**")) {
        return std::nullopt;
      }
      digits = written_exponent();
    }
    const std::optional<std::size_t> power = parse_count(digits, max_degree);
    if (!power) {
      refuse("the exponent ", excerpt(digits), " is beyond the limit of ", max_degree);
    }
    return power;
  }

  std::string_view written_exponent() {
    const std::string_view closing = take("(") ? ")" : take("{") ? "}" : "";
    std::string_view ahead = rest_;
    const std::string_view digits = take_while(ahead, is_digit);
    if (digits.empty() || ahead.starts_with('.')) {
      refuse_here("expected an exponent that is a whole number, 0 or more");
    }
    rest_ = ahead;
    if (!closing.empty() && !take(closing)) {
      refuse_here(concat("expected ", closing));
    }
    return digits;
  }

  Terms atom() {
    if (take("(")) {
      return parenthesised();
    }
    if (!rest_.empty() && (is_digit(rest_.front()) || rest_.front() == '.')) {
      return number();
    }
    if (rest_.starts_with('[')) {
      refuse("a list of coefficients may begin with either end; write terms such as 3*x^2");
    }
    const std::string_view name = take_name(rest_);
    if (name.empty()) {
      refuse_here("expected a number, a variable or (");
    }
    if (rest_.starts_with('(') &&
        is_among(lower_case(name), "sqrt exp log ln sin cos tan abs mod rational fraction")) {
      refuse(excerpt(name), " is a function, which cannot be evaluated here");
    }
    if (name.size() > 2 && is_unsupported_value(name)) {
      refuse_value(name);
    }
    if (!variable_.empty() && name != variable_) {
      refuse(excerpt(name), " would be a second variable beside ", excerpt(variable_));
    }
    variable_ = name;
    return {{1, 1}};
  }

  Terms parenthesised() {
    if (++depth_ > max_nesting) {
      refuse("the parentheses are nested deeper than the limit of ", max_nesting);
    }
    Terms inner = sum();
    if (!take(")")) {
      refuse_here("expected )");
    }
    --depth_;
    return inner;
  }

  Terms number() {
    const std::string_view start = rest_;
    if ((start.starts_with("0x") || start.starts_with("0b")) && start.size() > 2 &&
        is_hex_digit(start[2])) {
      refuse("write the coefficients in decimal; this would be 0 times a variable");
    }
    const bool is_whole =
        is_digits(take_while(rest_, [](char c) { return is_digit(c) || c == '.'; }));
    std::string_view ahead = rest_;
    const bool has_e = take_one_of(ahead, "eE");
    const bool has_sign = take_one_of(ahead, "+-");
    const bool has_exponent = has_e && !take_while(ahead, is_digit).empty();
    rest_ = has_exponent ? ahead : rest_;
    const std::string_view written = start.substr(0, start.size() - rest_.size());
    const mpq_class value = numbers_.read(written).value();
    if (is_whole && has_exponent && has_sign) {
      refuse(excerpt(written), " is ambiguous: put * before the e if that is the variable, or .0 ",
             "if it begins an exponent");
    }
    return value == 0 ? Terms{} : Terms{{0, value}};
  }

  std::string_view text_;
  std::string_view rest_;
  std::size_t end_of_text_ = text_.find_last_not_of(" \t\n") + 1;
  /// Where an error is reported.
  std::size_t blamed_ = 0;
  std::size_t depth_ = 0;
  std::string_view variable_;
  NumberReader numbers_;
  Expansion expansion_;
};

}  // namespace

Expression parse_expression(std::string_view text) {
  return Parser(text).parse();
}

}  // namespace residua::io::detail
