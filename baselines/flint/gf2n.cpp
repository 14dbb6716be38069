#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>
#include <type_traits>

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

/// An input, and an output of `rows` by `cols`.
/// Holds them as Zech logarithms too, if the field is small and x generates it.
class FieldMatrices {
 public:
  FieldMatrices(const BinaryMatrix& a, std::size_t rows, std::size_t cols)
      : rows_(static_cast<slong>(rows)), cols_(static_cast<slong>(cols)) {
    const auto input_rows = static_cast<slong>(a.entries.rows());
    const auto input_cols = static_cast<slong>(a.entries.cols());
    const auto for_entries = [&](auto visit) {
      for (slong k = 0; k < input_rows * input_cols; ++k) {
        visit(k / input_cols, k % input_cols);
      }
    };
    nmod_poly_t modulus;
    nmod_poly_init(modulus, 2);
    set_bits(modulus, a.polynomial.lower_terms);
    nmod_poly_set_coeff_ui(modulus, a.polynomial.degree, 1);
    fq_nmod_ctx_init_modulus(field_, modulus, "x");
    nmod_poly_clear(modulus);
    fq_nmod_mat_init(input_, input_rows, input_cols, field_);
    fq_nmod_mat_init(output_, rows_, cols_, field_);
    for_entries(
        [&](slong i, slong j) { set_bits(fq_nmod_mat_entry(input_, i, j), a.entries(i, j)); });

    has_logarithms_ = a.polynomial.degree <= most_zech_bits && is_primitive();
    if (has_logarithms_) {
      fq_zech_ctx_init_fq_nmod_ctx(zech_field_, field_);
      fq_zech_mat_init(zech_input_, input_rows, input_cols, zech_field_);
      fq_zech_mat_init(zech_output_, rows_, cols_, zech_field_);
      for_entries([&](slong i, slong j) {
        fq_zech_set_fq_nmod(fq_zech_mat_entry(zech_input_, i, j), fq_nmod_mat_entry(input_, i, j),
                            zech_field_);
      });
    }
  }
  FieldMatrices(const FieldMatrices&) = delete;
  FieldMatrices& operator=(const FieldMatrices&) = delete;

  ~FieldMatrices() {
    if (has_logarithms_) {
      fq_zech_mat_clear(zech_input_, zech_field_);
      fq_zech_mat_clear(zech_output_, zech_field_);
      fq_zech_ctx_clear(zech_field_);
    }
    fq_nmod_mat_clear(input_, field_);
    fq_nmod_mat_clear(output_, field_);
    fq_nmod_ctx_clear(field_);
  }

  /// Both routines take the output, the input and the field.
  template <class OnLogarithms, class OnPolynomials>
  void run(OnLogarithms on_logarithms, OnPolynomials on_polynomials) {
    if (has_logarithms_) {
      on_logarithms(zech_output_, zech_input_, zech_field_);
    } else {
      on_polynomials(output_, input_, field_);
    }
  }

  BinaryEntries answer() {
    return tabulate<std::uint64_t>(rows_, cols_, [&](slong i, slong j) {
      fq_nmod_struct* entry = fq_nmod_mat_entry(output_, i, j);
      if (has_logarithms_) {
        fq_zech_get_fq_nmod(entry, fq_zech_mat_entry(zech_output_, i, j), zech_field_);
      }
      return bits_of(entry);
    });
  }

 private:
  bool is_primitive() const {
    fq_nmod_t x;
    fq_nmod_init(x, field_);
    fq_nmod_gen(x, field_);
    const bool result = fq_nmod_is_primitive(x, field_) != 0;
    fq_nmod_clear(x, field_);
    return result;
  }

  slong rows_;
  slong cols_;
  bool has_logarithms_;
  fq_nmod_ctx_t field_{};
  fq_nmod_mat_t input_{};
  fq_nmod_mat_t output_{};
  fq_zech_ctx_t zech_field_{};
  fq_zech_mat_t zech_input_{};
  fq_zech_mat_t zech_output_{};
};

template <class... Routines>
Job<BinaryEntries> field_job(const BinaryMatrix& a, std::size_t rows, std::size_t cols,
                             const Context& context, Routines... routines) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto matrices = std::make_shared<FieldMatrices>(a, rows, cols);
  return {[matrices, routines...] { matrices->run(routines...); },
          [matrices] { return matrices->answer(); }};
}

/// Before version 3.1, FLINT reduces a matrix in place.
template <class Set, class Reduce>
auto reducing_copy(Set set, Reduce reduce) {
  return [set, reduce](auto* form, auto* a, auto* field) {
    if constexpr (std::is_invocable_v<Reduce, decltype(form), decltype(field)>) {
      set(form, a, field);
      reduce(form, field);
    } else {
      reduce(form, a, field);
    }
  };
}

/// The adapters modulo 2 copy their input, so it need not outlive them.
ModpRankInput modulo_two(const BinaryRankInput& input) {
  return {{.p = 2, .word_bits = 8}, input.entries, input.rank};
}

}  // namespace

Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& context) {
  if (a.polynomial.degree == 1) {
    return modp_inverse({{.p = 2, .word_bits = 8}, a.entries}, context);
  }
  const std::size_t size = a.entries.rows();
  return field_job(a, size, size, context, fq_zech_mat_inv, fq_nmod_mat_inv);
}

Job<BinaryEntries> gf2n_rref(const BinaryRankInput& input, const Context& context) {
  if (input.polynomial.degree == 1) {
    return modp_rref(modulo_two(input), context);
  }
  return field_job(input, input.entries.rows(), input.entries.cols(), context,
                   reducing_copy(fq_zech_mat_set, fq_zech_mat_rref),
                   reducing_copy(fq_nmod_mat_set, fq_nmod_mat_rref));
}

Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context) {
  if (input.polynomial.degree == 1) {
    return modp_nullspace(modulo_two(input), context);
  }
  const std::size_t cols = input.entries.cols();
  return field_job(input, cols, cols - input.rank, context, fq_zech_mat_nullspace,
                   fq_nmod_mat_nullspace);
}

}  // namespace residua::bench::flint
