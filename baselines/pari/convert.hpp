#pragma once

#include "baselines/pari/session.hpp"

/// Copies between the library's types and PARI's. For the adapters' sources only.
namespace residua::bench::pari {

/// Fractions are in lowest terms, as PARI requires.
Kept to_pari(const RationalMatrix& a);
Kept to_pari(const IntegerPolynomial& f);

mpz_class integer_from(GEN value);
mpq_class fraction_from(GEN value);
IntegerMatrix integer_matrix_from(GEN a);
RationalMatrix rational_matrix_from(GEN a);
IntegerPolynomial polynomial_from(GEN f);

}  // namespace residua::bench::pari
