#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>

#include "baselines/flint/convert.hpp"
#include "baselines/tabulate.hpp"

// These need gmp.h before them.
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mat.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_mat.h>
#include <flint/nmod_poly.h>

namespace residua::bench::flint {
namespace {

/// Beyond this, the tables of Zech logarithms leave the cache and gain nothing.
constexpr int most_zech_bits = 16;

void set_bits(nmod_poly_struct* f, std::uint64_t word) {
  for (slong power = 0; word != 0; ++power, word >>= 1) {
    nmod_poly_set_coeff_ui(f, power, word & 1);
  }
}

std::uint64_t bits_of(const nmod_poly_struct* f) {
  std::uint64_t word = 0;
  for (slong power = nmod_poly_degree(f); power >= 0; --power) {
    word = word << 1 | nmod_poly_get_coeff_ui(f, power);
  }
  return word;
}

/// Holds the matrix as Zech logarithms too, if the field is small and x generates it.
class FieldInverse {
 public:
  explicit FieldInverse(const BinaryMatrix& a) : size_(static_cast<slong>(a.entries.rows())) {
    nmod_poly_t modulus;
    nmod_poly_init(modulus, 2);
    set_bits(modulus, a.polynomial.lower_terms);
    nmod_poly_set_coeff_ui(modulus, a.polynomial.degree, 1);
    fq_nmod_ctx_init_modulus(field_, modulus, "x");
    nmod_poly_clear(modulus);
    fq_nmod_mat_init(input_, size_, size_, field_);
    fq_nmod_mat_init(inverse_, size_, size_, field_);
    for_entries(
        [&](slong i, slong j) { set_bits(fq_nmod_mat_entry(input_, i, j), a.entries(i, j)); });

    has_logarithms_ = a.polynomial.degree <= most_zech_bits && is_primitive();
    if (has_logarithms_) {
      fq_zech_ctx_init_fq_nmod_ctx(zech_field_, field_);
      fq_zech_mat_init(zech_input_, size_, size_, zech_field_);
      fq_zech_mat_init(zech_inverse_, size_, size_, zech_field_);
      for_entries([&](slong i, slong j) {
        fq_zech_set_fq_nmod(fq_zech_mat_entry(zech_input_, i, j), fq_nmod_mat_entry(input_, i, j),
                            zech_field_);
      });
    }
  }
  FieldInverse(const FieldInverse&) = delete;
  FieldInverse& operator=(const FieldInverse&) = delete;

  ~FieldInverse() {
    if (has_logarithms_) {
      fq_zech_mat_clear(zech_input_, zech_field_);
      fq_zech_mat_clear(zech_inverse_, zech_field_);
      fq_zech_ctx_clear(zech_field_);
    }
    fq_nmod_mat_clear(input_, field_);
    fq_nmod_mat_clear(inverse_, field_);
    fq_nmod_ctx_clear(field_);
  }

  void run() {
    if (has_logarithms_) {
      fq_zech_mat_inv(zech_inverse_, zech_input_, zech_field_);
    } else {
      fq_nmod_mat_inv(inverse_, input_, field_);
    }
  }

  BinaryEntries answer() {
    return tabulate<std::uint64_t>(size_, size_, [&](slong i, slong j) {
      fq_nmod_struct* entry = fq_nmod_mat_entry(inverse_, i, j);
      if (has_logarithms_) {
        fq_zech_get_fq_nmod(entry, fq_zech_mat_entry(zech_inverse_, i, j), zech_field_);
      }
      return bits_of(entry);
    });
  }

 private:
  template <class Visit>
  void for_entries(Visit visit) const {
    for (slong k = 0; k < size_ * size_; ++k) {
      visit(k / size_, k % size_);
    }
  }

  bool is_primitive() const {
    fq_nmod_t x;
    fq_nmod_init(x, field_);
    fq_nmod_gen(x, field_);
    const bool result = fq_nmod_is_primitive(x, field_) != 0;
    fq_nmod_clear(x, field_);
    return result;
  }

  slong size_;
  bool has_logarithms_;
  fq_nmod_ctx_t field_{};
  fq_nmod_mat_t input_{};
  fq_nmod_mat_t inverse_{};
  fq_zech_ctx_t zech_field_{};
  fq_zech_mat_t zech_input_{};
  fq_zech_mat_t zech_inverse_{};
};

}  // namespace

Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context) {
  if (a.polynomial.degree == 1) {
    return modp_inverse({{.p = 2, .word_bits = 8}, a.entries}, context);
  }
  flint_set_num_threads(std::max(context.threads, 1));
  const auto inverse = std::make_shared<FieldInverse>(a);
  return {[inverse] { inverse->run(); }, [inverse] { return inverse->answer(); }};
}

}  // namespace residua::bench::flint
