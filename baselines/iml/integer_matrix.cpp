#include "baselines/iml/adapters.hpp"

// This needs gmp.h before it.
#include <iml.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <utility>
#include <vector>

#include "baselines/integers_only.hpp"
#include "baselines/normal_basis.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::iml {
namespace {

/// An mpz_class holds nothing but its mpz_t.
mpz_t* raw(IntegerMatrix& a) {
  static_assert(sizeof(mpz_class) == sizeof(mpz_t));
  return reinterpret_cast<mpz_t*>(a.data());
}

/// The entries if all fit a `long`, and otherwise none.
std::vector<long> words_of(const IntegerMatrix& a) {
  std::vector<long> words;
  if (std::ranges::all_of(a, [](const mpz_class& entry) { return entry.fits_slong_p(); })) {
    for (const mpz_class& entry : a) {
      words.push_back(entry.get_si());
    }
  }
  return words;
}

/// IML takes even what it only reads without `const`.
struct System {
  explicit System(const LinearSystem& system)
      : a(integers_only(system.a)),
        b(system.b.numerators()),
        words(words_of(a)),
        numerators(b.rows(), b.cols()) {}

  void solve() {
    const auto size = static_cast<long>(a.rows());
    const auto sides = static_cast<long>(b.cols());
    if (words.empty()) {
      nonsingSolvLlhsMM(RightSolu, size, sides, raw(a), raw(b), raw(numerators),
                        denominator.get_mpz_t());
    } else {
      nonsingSolvMM(RightSolu, size, sides, words.data(), raw(b), raw(numerators),
                    denominator.get_mpz_t());
    }
  }

  IntegerMatrix a;
  IntegerMatrix b;
  std::vector<long> words;
  IntegerMatrix numerators;
  mpz_class denominator;
};

/// IML allocates the basis, and its caller frees it.
class Kernel {
 public:
  explicit Kernel(const RationalMatrix& a) : a_(integers_only(a)), words_(words_of(a_)) {}
  Kernel(const Kernel&) = delete;
  Kernel& operator=(const Kernel&) = delete;
  ~Kernel() { release(); }

  void find() {
    release();
    const auto rows = static_cast<long>(a_.rows());
    const auto cols = static_cast<long>(a_.cols());
    nullity_ = words_.empty() ? nullspaceMP(rows, cols, raw(a_), &basis_)
                              : nullspaceLong(rows, cols, words_.data(), &basis_);
  }

  IntegerMatrix basis() const {
    return tabulate<mpz_class>(a_.cols(), nullity_, [&](std::size_t i, std::size_t j) {
      return mpz_class(basis_[i * nullity_ + j]);
    });
  }

 private:
  void release() {
    for (std::size_t k = 0; k < a_.cols() * nullity_; ++k) {
      mpz_clear(basis_[k]);
    }
    std::free(basis_);
  }

  IntegerMatrix a_;
  std::vector<long> words_;
  mpz_t* basis_ = nullptr;
  std::size_t nullity_ = 0;
};

Job<IntegerMatrix> kernel_job(const RationalMatrix& a, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  const auto kernel = std::make_shared<Kernel>(a);
  return {[kernel] { kernel->find(); }, [kernel] { return kernel->basis(); }};
}

/// The rows of the form are the basis of all that is orthogonal to the nullspace, read backwards.
RationalMatrix form_of_basis(const IntegerMatrix& basis, std::size_t rows) {
  const RationalMatrix orthogonal = nullspace(mirrored(basis));
  IntegerMatrix form(std::max(rows, orthogonal.cols()), basis.rows());
  std::ranges::move(mirrored(orthogonal.numerators()), form.begin());
  return {std::move(form), orthogonal.denominator()};
}

}  // namespace

Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  const auto copy = std::make_shared<System>(system);
  return {[copy] { copy->solve(); },
          [copy] { return RationalMatrix(copy->numerators, copy->denominator); }};
}

Job<RationalMatrix> integer_nullspace(const RankInput& input, const Context& context) {
  return converted_job(kernel_job(input.matrix, context),
                       [](const IntegerMatrix& basis) { return normal_basis(basis); });
}

Job<RationalMatrix> integer_rref(const RankInput& input, const Context& context) {
  return converted_job(kernel_job(input.matrix, context), [&input](const IntegerMatrix& basis) {
    return form_of_basis(basis, input.matrix.rows());
  });
}

}  // namespace residua::bench::iml
