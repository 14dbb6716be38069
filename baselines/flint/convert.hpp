#pragma once

#include <gmpxx.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_mat.h>

#include <cstddef>

#include "residua/workloads.hpp"

/// Owners of FLINT's types, which convert to the pointers that its functions take, and
/// copies to and from the library's types. For the adapters' sources only.
namespace residua::bench::flint {

/// Holds a FLINT structure, which the derived class initialises and clears.
template <class Struct>
class Handle {
 public:
  Handle() = default;
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;

  /// For FLINT's macros, which take no conversion.
  Struct* get() { return &value_; }
  const Struct* get() const { return &value_; }

  operator Struct*() { return get(); }
  operator const Struct*() const { return get(); }

 private:
  Struct value_{};
};

class Fmpz : public Handle<fmpz> {
 public:
  Fmpz() { fmpz_init(get()); }
  explicit Fmpz(const mpz_class& value);
  ~Fmpz() { fmpz_clear(get()); }
};

class FmpzMat : public Handle<fmpz_mat_struct> {
 public:
  /// A matrix of zeros.
  FmpzMat(std::size_t rows, std::size_t cols);
  explicit FmpzMat(const IntegerMatrix& matrix);
  ~FmpzMat() { fmpz_mat_clear(get()); }

  slong rows() const { return fmpz_mat_nrows(get()); }
  slong cols() const { return fmpz_mat_ncols(get()); }
  fmpz* entry(slong i, slong j) { return fmpz_mat_entry(get(), i, j); }
  const fmpz* entry(slong i, slong j) const { return fmpz_mat_entry(get(), i, j); }
};

class FmpqMat : public Handle<fmpq_mat_struct> {
 public:
  /// A matrix of zeros.
  FmpqMat(std::size_t rows, std::size_t cols);
  explicit FmpqMat(const RationalMatrix& matrix);
  ~FmpqMat() { fmpq_mat_clear(get()); }
};

class NmodMat : public Handle<nmod_mat_struct> {
 public:
  NmodMat(const ResidueMatrix& matrix, std::uint64_t p);
  ~NmodMat() { nmod_mat_clear(get()); }
};

class FmpzPoly : public Handle<fmpz_poly_struct> {
 public:
  FmpzPoly() { fmpz_poly_init(get()); }
  explicit FmpzPoly(const IntegerPolynomial& polynomial);
  ~FmpzPoly() { fmpz_poly_clear(get()); }
};

mpz_class from_flint(const fmpz* value);
IntegerMatrix from_flint(const fmpz_mat_struct* matrix);
mpq_class from_flint(const fmpq* value);
RationalMatrix from_flint(const fmpq_mat_struct* matrix);
ResidueMatrix from_flint(const nmod_mat_struct* matrix);
IntegerPolynomial from_flint(const fmpz_poly_struct* polynomial);

}  // namespace residua::bench::flint
