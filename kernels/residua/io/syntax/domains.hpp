#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>
#include <string>

#include "residua/io/detail/source.hpp"
#include "residua/io/syntax/scanner.hpp"

namespace residua::io::detail {

/// A ring or a type that the text names for the entries: "QQ", "GF(7)", "np.uint8".
struct Domain {
  enum class Kind { numbers, rationals, integers, residues, field };

  std::size_t line;
  std::string text;
  Kind kind;
  /// The modulus of residues, or the number of a field's elements. 0 is a field that is not named.
  mpz_class order = 0;
  /// Where both are set, an entry outside them would be changed.
  std::optional<mpz_class> least = {};
  std::optional<mpz_class> most = {};
};

/// Takes the name of a ring or a type, in quotes or not. Takes nothing if there is none.
std::optional<Domain> take_domain(Scanner& scanner);

/// Takes a number such as "7", "2**8" or "2^255 - 19". Takes nothing if there is none.
std::optional<mpz_class> take_order(Scanner& scanner);

/// Gives a notice unless the finite domain is the field of the source's purpose.
void note_domain(const Domain& domain, const Source& source);

/// Throws InvalidInput if the domain would change an entry, or if it is finite and not the field
/// of the source's purpose.
void check_domain(const Domain& domain, const RationalMatrix& matrix, const Source& source);

}  // namespace residua::io::detail
