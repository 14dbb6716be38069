#include "residua/io/syntax/domains.hpp"

#include <algorithm>

#include "residua/io/detail/text.hpp"

namespace residua::io::detail {
namespace {

using Kind = Domain::Kind;

/// Enough for every modulus that the calculator takes, and small enough for a power to be cheap.
constexpr std::size_t max_order_digits = 20'000;
constexpr std::size_t max_order_exponent = 65'536;
constexpr std::size_t max_order_bits = 400'000;
/// A longer order is not tested for primality, which would take seconds.
constexpr std::size_t max_tested_bits = 4096;

std::optional<mpz_class> raised(Scanner& scanner, const mpz_class& base) {
  const std::optional<std::size_t> exponent =
      parse_count(scanner.take_digits(), max_order_exponent);
  if (!exponent || mpz_sizeinbase(base.get_mpz_t(), 2) * *exponent > max_order_bits) {
    return std::nullopt;
  }
  mpz_class power;
  mpz_pow_ui(power.get_mpz_t(), base.get_mpz_t(), *exponent);
  return power;
}

/// "7", "2^8" or "2**8".
std::optional<mpz_class> take_power(Scanner& scanner) {
  const std::string_view digits = scanner.take_digits();
  if (digits.empty() || digits.size() > max_order_digits) {
    return std::nullopt;
  }
  const mpz_class base(std::string(digits), 10);
  return scanner.take("^") || scanner.take("**") ? raised(scanner, base) : base;
}

/// Adds the "- 2^32 + 1" of "2^64 - 2^32 + 1".
void add_further_terms(Scanner& scanner, mpz_class& sum) {
  while (true) {
    const std::string_view before = scanner.rest;
    const int sign = scanner.take("+") ? 1 : scanner.take("-") ? -1 : 0;
    const std::optional<mpz_class> term = sign != 0 ? take_power(scanner) : std::nullopt;
    if (!term) {
      scanner.rest = before;
      return;
    }
    sum += sign * *term;
  }
}

/// "(7)", "(2^8)", "(2, 8)" or "(2^8, 'a')".
std::optional<mpz_class> take_order_argument(Scanner& scanner) {
  std::optional<mpz_class> order = scanner.take("(") ? take_order(scanner) : std::nullopt;
  if (order && scanner.take(",")) {
    if (scanner.take("'")) {
      order = !scanner.take_name().empty() && scanner.take("'") ? order : std::nullopt;
    } else {
      order = raised(scanner, *order);
    }
  }
  return order && scanner.take(")") ? order : std::nullopt;
}

/// "int8" to "UInt128", and "bool".
bool set_range(Domain& domain, std::string_view type) {
  const bool is_unsigned = take_prefix(type, "u");
  if (type == "bool" || type == "bool_" || type == "logical") {
    domain.least = 0;
    domain.most = 1;
  } else if (take_prefix(type, "int") && is_among(type, "8 16 32 64 128")) {
    const mpz_class half = mpz_class(1) << (*parse_count(type, 128) - 1);
    domain.least = is_unsigned ? mpz_class(0) : mpz_class(-half);
    domain.most = *domain.least + 2 * half - 1;
  }
  return domain.most.has_value();
}

std::string type_of_code(std::string_view code) {
  const char* const kind = take_one_of(code, "i")   ? "int"
                           : take_one_of(code, "u") ? "uint"
                           : take_one_of(code, "f") ? "float"
                                                    : "";
  return concat(kind, 8 * parse_count(code, 8).value_or(0));
}

/// Sets what the name, and the text after it, say. Returns whether they name a domain.
bool take_rest(Domain& domain, std::string_view name, Scanner& scanner) {
  const auto set = [&](Kind kind, const std::optional<mpz_class>& order = mpz_class(0)) {
    domain.kind = kind;
    domain.order = order.value_or(0);
    return order.has_value();
  };
  std::string_view& rest = scanner.rest;
  if (is_among(name, "GF FF FiniteField")) {
    return set(Kind::field, take_order_argument(scanner));
  }
  if (std::string_view order = name; take_prefix(order, "GF") && is_digits(order)) {
    return order.size() <= max_order_digits && set(Kind::field, mpz_class(std::string(order), 10));
  }
  if (is_among(name, "ZZ Integers IntegerRing Zmod IntegerModRing")) {
    if (name == "ZZ") {
      return take_one_of(rest, "/") ? set(Kind::residues, take_order(scanner))
                                    : set(Kind::integers);
    }
    return take_prefix(rest, "()") || !rest.starts_with('(')
               ? set(Kind::integers)
               : set(Kind::residues, take_order_argument(scanner));
  }
  if (is_among(name, "QQ Rationals RationalField")) {
    take_prefix(rest, "()");
    return set(Kind::rationals);
  }
  if (name == "Rational" && take_one_of(rest, "{")) {
    return !scanner.take_name().empty() && scanner.take("}") && set(Kind::numbers);
  }
  const std::string type = lower_case(name);
  if (is_among(type, "int int_ long bigint") || set_range(domain, type)) {
    return set(Kind::integers);
  }
  return is_among(type,
                  "float float32 float64 double longdouble object complex complex128 rr rdf sr") &&
         set(Kind::numbers);
}

/// Whether the field with this many elements is not the integers modulo that number.
bool is_extension(const mpz_class& order) {
  return mpz_sizeinbase(order.get_mpz_t(), 2) <= max_tested_bits
             ? mpz_probab_prime_p(order.get_mpz_t(), 25) == 0
             : mpz_perfect_power_p(order.get_mpz_t()) != 0;
}

std::string spelled(const mpz_class& order) {
  constexpr std::size_t max_spelled_digits = 100;
  const std::string digits = order.get_str();
  return digits.size() <= max_spelled_digits ? digits : excerpt(digits);
}

std::string advice_on_field(const Domain& domain) {
  if (domain.order == 0) {
    return "name the field with --mod or --gf2";
  }
  if (domain.kind == Kind::residues || !is_extension(domain.order)) {
    return "pass --mod " + spelled(domain.order);
  }
  if (mpz_popcount(domain.order.get_mpz_t()) == 1) {
    return concat("pass --gf2 ", mpz_scan1(domain.order.get_mpz_t(), 0),
                  ":POLY with its polynomial");
  }
  return "the fields GF(p) with a prime p and GF(2^n) are the only ones supported";
}

/// Whether the finite domain is the field or the ring of the purpose. GF(4) is not Z/4.
bool is_same(const Domain& domain, const Purpose& purpose) {
  if (purpose.field_order == 0 || (domain.order != 0 && domain.order != purpose.field_order)) {
    return false;
  }
  if (purpose.field_bits > 1) {
    return domain.kind == Kind::field || domain.order == 0;
  }
  return domain.kind == Kind::residues || !is_extension(purpose.field_order);
}

/// Empty if there is none.
std::string contradiction(const Domain& domain, const Purpose& purpose) {
  if (is_same(domain, purpose)) {
    return {};
  }
  const std::string order = spelled(purpose.field_order);
  const std::string given = purpose.field_order == 0 ? "the rationals"
                            : purpose.field_bits > 1 ? concat("GF(2^", purpose.field_bits, ')')
                            : is_extension(purpose.field_order) ? "the integers modulo " + order
                                                                : concat("GF(", order, ')');
  return concat(Place{domain.line}, ": ", excerpt(domain.text),
                " names a finite field or ring for the ", "matrix, but the flags ask for ", given,
                "; ", advice_on_field(domain));
}

void note_polynomial(const Domain& domain, const Source& source) {
  const Purpose& purpose = source.purpose;
  if (!purpose.assumed_polynomial.empty()) {
    source.notify(concat(Place{domain.line}, ": ", excerpt(domain.text), " does not give the ",
                         "field's polynomial, so ", purpose.assumed_polynomial, " is used; the ",
                         "program that wrote it may have another, which --gf2 N:POLY names"));
  }
}

}  // namespace

std::optional<mpz_class> take_order(Scanner& scanner) {
  const std::string_view start = scanner.rest;
  std::optional<mpz_class> order = take_power(scanner);
  // Only a power begins a sum, since a title may go on as in "mod 7 - 3 rows".
  if (order && scanner.taken_since(start).find_first_of("^*") != std::string::npos) {
    add_further_terms(scanner, *order);
  }
  if (!order || *order < 2) {
    scanner.rest = start;
    return std::nullopt;
  }
  return order;
}

std::optional<Domain> take_domain(Scanner& scanner) {
  scanner.at_end();
  const std::string_view start = scanner.rest;
  const std::string_view quote = start.substr(0, scanner.at_one_of("'\"") ? 1 : 0);
  scanner.rest.remove_prefix(quote.size());
  // NumPy's code for a type, such as '<i4', gives the order of its bytes and their number.
  const bool is_code = !quote.empty() && take_one_of(scanner.rest, "<>");
  const std::string_view written = scanner.take_name();
  const std::string first = is_code ? type_of_code(written) : std::string(written);
  const std::string_view name = scanner.take_last_part(first);
  Domain domain{scanner.line(), "", Kind::numbers};
  if (name.empty() || !take_rest(domain, name, scanner) || !take_prefix(scanner.rest, quote)) {
    scanner.rest = start;
    return std::nullopt;
  }
  domain.text = scanner.taken_since(start);
  return domain;
}

void note_domain(const Domain& domain, const Source& source) {
  if (const std::string reason = contradiction(domain, source.purpose); !reason.empty()) {
    source.notify(reason);
  } else {
    note_polynomial(domain, source);
  }
}

void check_domain(const Domain& domain, const RationalMatrix& matrix, const Source& source) {
  if (domain.kind == Kind::residues || domain.kind == Kind::field) {
    if (const std::string reason = contradiction(domain, source.purpose); !reason.empty()) {
      refuse(reason);
    }
    note_polynomial(domain, source);
  }
  if (domain.kind == Kind::rationals && source.purpose.field_order != 0) {
    source.notify(concat(Place{domain.line}, ": ", excerpt(domain.text), " names the rationals, ",
                         "but the entries are taken into the field or ring that the flags name"));
  }
  const auto is_outside = [&](const mpz_class& entry) {
    return entry < *domain.least || entry > *domain.most;
  };
  const bool is_cut = domain.kind == Kind::integers && matrix.denominator() != 1;
  if (is_cut || (domain.most && std::ranges::any_of(matrix.numerators(), is_outside))) {
    refuse(Place{domain.line}, ": ", excerpt(domain.text), " would change an entry that is not a ",
           "whole number", domain.most ? concat(" from ", *domain.least, " to ", *domain.most) : "",
           "; give the entries as they are meant, without it");
  }
}

}  // namespace residua::io::detail
