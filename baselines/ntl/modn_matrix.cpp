#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/mat_ZZ_p.h>
#include <NTL/mat_lzz_p.h>

#include <algorithm>
#include <memory>
#include <type_traits>
#include <vector>

#include "baselines/ntl/convert.hpp"
#include "baselines/tabulate.hpp"

namespace residua::bench::ntl {
namespace {

/// The operands and the result of one operation. The modulus must be NTL's current one.
template <class Residue>
class ModnMatrices {
  using Mat = NTL::Mat<Residue>;

 public:
  ModnMatrices(ModnOperation operation, const ModnInput& input)
      : operation_(operation),
        a_(NTL::conv<Mat>(to_ntl(input.a))),
        b_(NTL::conv<Mat>(to_ntl(input.b))) {
    // NTL's kernel is that of the rows.
    if (operation == ModnOperation::echelon_form || operation == ModnOperation::nullspace) {
      a_ = transpose(a_);
    }
    if (operation == ModnOperation::solution) {
      side_ = transpose(b_)[0];
    }
  }

  void run() {
    switch (operation_) {
      case ModnOperation::product:
        return mul(x_, a_, b_);
      case ModnOperation::inverse:
        return invert();
      case ModnOperation::solution:
        return solve_system();
      case ModnOperation::determinant:
        return NTL::determinant(determinant_, a_);
      case ModnOperation::rank:
        x_ = a_;
        rank_ = gauss(x_);
        return;
      default:
        return kernel(x_, a_);
    }
  }

  IntegerMatrix answer() const {
    switch (operation_) {
      case ModnOperation::solution:
        return b_.NumCols() == 1 ? integers(transpose(x_)) : integers(x_);
      case ModnOperation::determinant:
        return {{integer(determinant_)}};
      case ModnOperation::rank:
        return {{mpz_class(rank_)}};
      case ModnOperation::echelon_form:
        return integers(echelon_form());
      case ModnOperation::nullspace:
        return integers(transpose(normal_kernel(free_unknowns())));
      default:
        return integers(x_);
    }
  }

 private:
  // The relaxed routines are the usual ones, except that they also take a prime power.
  void invert() {
    if constexpr (std::is_same_v<Residue, NTL::zz_p>) {
      relaxed_inv(x_, a_);
    } else {
      inv(x_, a_);
    }
  }

  void solve_system() {
    if (b_.NumCols() > 1) {
      invert();
      mul(x_, x_, b_);
      return;
    }
    x_.SetDims(1, a_.NumCols());
    if constexpr (std::is_same_v<Residue, NTL::zz_p>) {
      relaxed_solve(determinant_, a_, x_[0], side_);
    } else {
      solve(determinant_, a_, x_[0], side_);
    }
  }

  /// In rising order. They are the last independent columns of any basis of the kernel.
  std::vector<long> free_unknowns() const {
    Mat backwards = x_;
    for (long i = 0; i < x_.NumRows(); ++i) {
      std::reverse(backwards[i].begin(), backwards[i].end());
    }
    gauss(backwards);
    std::vector<long> free;
    for (long i = x_.NumRows() - 1; i >= 0; --i) {
      const auto& row = backwards[i];
      free.push_back(row.end() - 1 - std::ranges::find_if(row, [](auto& x) { return x != 0; }));
    }
    return free;
  }

  Mat normal_kernel(const std::vector<long>& free) const {
    Mat square(NTL::INIT_SIZE, x_.NumRows(), x_.NumRows());
    for (long i = 0; i < square.NumRows(); ++i) {
      for (long j = 0; j < square.NumCols(); ++j) {
        square[i][j] = x_[i][free[j]];
      }
    }
    return free.empty() ? Mat(NTL::INIT_SIZE, 0, a_.NumRows()) : inv(square) * x_;
  }

  /// Its entries in the free columns are those of the kernel, negated.
  Mat echelon_form() const {
    const std::vector<long> free = free_unknowns();
    const Mat basis = normal_kernel(free);
    Mat form(NTL::INIT_SIZE, a_.NumCols(), a_.NumRows());
    for (long i = 0, col = 0; col < form.NumCols(); ++col) {
      if (!std::ranges::binary_search(free, col)) {
        form[i][col] = 1;
        for (long k = 0; k < basis.NumRows(); ++k) {
          form[i][free[k]] = -basis[k][col];
        }
        ++i;
      }
    }
    return form;
  }

  static mpz_class integer(const Residue& x) { return from_ntl(NTL::conv<NTL::ZZ>(x)); }
  static IntegerMatrix integers(const Mat& a) {
    return tabulate<mpz_class>(a.NumRows(), a.NumCols(),
                               [&](long i, long j) { return integer(a[i][j]); });
  }

  ModnOperation operation_;
  Mat a_;
  Mat b_;
  NTL::Vec<Residue> side_;
  Mat x_;
  Residue determinant_;
  long rank_ = 0;
};

template <class Residue>
Job<IntegerMatrix> job_modulo(const typename Residue::context_type& modulus,
                              ModnOperation operation, const ModnInput& input) {
  modulus.restore();
  const auto matrices = std::make_shared<ModnMatrices<Residue>>(operation, input);
  return {[modulus, matrices] {
            modulus.restore();
            matrices->run();
          },
          [modulus, matrices] {
            modulus.restore();
            return matrices->answer();
          }};
}

bool is_power_of_prime(const mpz_class& number) {
  mpz_class root;
  for (std::size_t exponent = mpz_sizeinbase(number.get_mpz_t(), 2); exponent > 1; --exponent) {
    if (mpz_root(root.get_mpz_t(), number.get_mpz_t(), exponent) != 0) {
      return NTL::ProbPrime(to_ntl(root)) != 0;
    }
  }
  return false;
}

}  // namespace

Job<IntegerMatrix> modn_matrix_job(ModnOperation operation, const ModnInput& input,
                                   const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const bool is_word = input.modulus < NTL_SP_BOUND;
  if (!input.is_prime && operation == ModnOperation::determinant) {
    throw Unsupported("NTL finds no determinant that is a zero divisor");
  }
  if (!input.is_prime && operation != ModnOperation::product &&
      !(is_word && is_power_of_prime(input.modulus))) {
    throw Unsupported("NTL eliminates only modulo a prime, or a prime power of one word");
  }
  return is_word ? job_modulo<NTL::zz_p>(NTL::zz_pContext(input.modulus.get_si()), operation, input)
                 : job_modulo<NTL::ZZ_p>(NTL::ZZ_pContext(to_ntl(input.modulus)), operation, input);
}

}  // namespace residua::bench::ntl
