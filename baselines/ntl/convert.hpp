#pragma once

#include <NTL/ZZ.h>
#include <NTL/ZZX.h>
#include <NTL/mat_ZZ.h>

#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

/// Copies between the library's integer types and NTL's. For the adapters' sources only.
namespace residua::bench::ntl {

NTL::ZZ to_ntl(const mpz_class& value);
NTL::mat_ZZ to_ntl(const IntegerMatrix& matrix);
NTL::ZZX to_ntl(const IntegerPolynomial& polynomial);

mpz_class from_ntl(const NTL::ZZ& value);
IntegerMatrix from_ntl(const NTL::mat_ZZ& matrix);
IntegerPolynomial from_ntl(const NTL::ZZX& polynomial);

}  // namespace residua::bench::ntl
