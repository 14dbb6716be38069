#include "residua/modn/detail/limb_matrix.hpp"

#include "residua/core/detail/parallel.hpp"

namespace residua::modn::detail {
namespace {

int converting_threads(LimbView a, const Context& context) {
  constexpr std::size_t least_shared_limbs = 1 << 16;
  return a.rows() * a.cols() * a.col_stride() < least_shared_limbs ? 1 : context.threads;
}

void load_into_zero(const mp_limb_t* entry, std::size_t limbs, mpz_class& zero) {
  while (limbs > 0 && entry[limbs - 1] == 0) {
    --limbs;
  }
  if (limbs > 0) {
    std::copy_n(entry, limbs, mpz_limbs_write(zero.get_mpz_t(), static_cast<mp_size_t>(limbs)));
    zero.get_mpz_t()->_mp_size = static_cast<int>(limbs);
  }
}

}  // namespace

LimbMatrix::LimbMatrix(LimbView source)
    : LimbMatrix(source.rows(), source.cols(), source.col_stride()) {
  copy_residues(source, view());
}

void copy_residues(LimbView from, LimbView to) {
  for (std::size_t i = 0; i < from.rows(); ++i) {
    std::copy_n(from.row(i).data(), from.cols() * from.col_stride(), to.row(i).data());
  }
}

mpz_class load_residue(const mp_limb_t* entry, std::size_t limbs) {
  mpz_class value;
  load_into_zero(entry, limbs, value);
  return value;
}

void store_residue(const mpz_class& value, mp_limb_t* entry, std::size_t limbs) {
  for (std::size_t l = 0; l < limbs; ++l) {
    entry[l] = mpz_getlimbn(value.get_mpz_t(), static_cast<mp_size_t>(l));
  }
}

void reduce_entries(const IntegerMatrix& a, const mpz_class& modulus, LimbView out,
                    const Context& context) {
  const auto size = static_cast<int>(out.col_stride());
  const mp_limb_t top = mpz_getlimbn(modulus.get_mpz_t(), size - 1);
  residua::detail::parallel_for(converting_threads(out, context), a.rows(), [&](std::size_t i) {
    mpz_class residue;
    for (std::size_t j = 0; j < a.cols(); ++j) {
      // The few residues that this misses are merely reduced once more.
      const mpz_srcptr value = a(i, j).get_mpz_t();
      const bool is_residue =
          value->_mp_size >= 0 && value->_mp_size <= size && mpz_getlimbn(value, size - 1) < top;
      if (!is_residue) {
        mpz_mod(residue.get_mpz_t(), value, modulus.get_mpz_t());
      }
      store_residue(is_residue ? a(i, j) : residue, &out(i, j), out.col_stride());
    }
  });
}

LimbMatrix residues_of(const IntegerMatrix& a, const mpz_class& modulus, const Context& context) {
  LimbMatrix residues(a.rows(), a.cols(), mpz_size(modulus.get_mpz_t()));
  reduce_entries(a, modulus, residues.view(), context);
  return residues;
}

IntegerMatrix integers_of(LimbView a, const Context& context) {
  IntegerMatrix integers(a.rows(), a.cols());
  residua::detail::parallel_for(converting_threads(a, context), a.rows(), [&](std::size_t i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      load_into_zero(&a(i, j), a.col_stride(), integers(i, j));
    }
  });
  return integers;
}

}  // namespace residua::modn::detail
