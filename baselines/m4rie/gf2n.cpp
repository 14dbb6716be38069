#include "baselines/m4rie/adapters.hpp"

#include <m4rie/m4rie.h>

#include <cstddef>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/m4rie/bits.hpp"
#include "baselines/normal_basis.hpp"
#include "baselines/tabulate.hpp"

namespace residua::bench::m4rie {
namespace {

constexpr int most_bits = 16;

using Packed = std::unique_ptr<mzed_t, decltype(&mzed_free)>;
using Sliced = std::unique_ptr<mzd_slice_t, decltype(&mzd_slice_free)>;

enum class Routine { naive, newton_john, sliced_ple };

class Elimination {
 public:
  explicit Elimination(const BinaryMatrix& a)
      : field_(gf2e_init(word{1} << a.polynomial.degree | a.polynomial.lower_terms), gf2e_free),
        input_(packed(a.entries)),
        work_(mzed_copy(nullptr, input_.get()), mzed_free),
        sliced_input_(mzed_slice(nullptr, input_.get()), mzd_slice_free),
        sliced_work_(mzd_slice_copy(nullptr, sliced_input_.get()), mzd_slice_free) {}

  void run(Routine routine) {
    if (routine == Routine::sliced_ple) {
      mzd_slice_echelonize_ple(mzd_slice_copy(sliced_work_.get(), sliced_input_.get()), 1);
    } else if (routine == Routine::newton_john) {
      mzed_echelonize_newton_john(mzed_copy(work_.get(), input_.get()), 1);
    } else {
      mzed_echelonize_naive(mzed_copy(work_.get(), input_.get()), 1);
    }
  }

  BinaryEntries form(Routine routine) const {
    return tabulate<std::uint64_t>(input_->nrows, input_->ncols, [&](rci_t i, rci_t j) {
      return routine == Routine::sliced_ple ? mzd_slice_read_elem(sliced_work_.get(), i, j)
                                            : mzed_read_elem(work_.get(), i, j);
    });
  }

 private:
  Packed packed(const BinaryEntries& a) const {
    Packed result(
        mzed_init(field_.get(), static_cast<rci_t>(a.rows()), static_cast<rci_t>(a.cols())),
        mzed_free);
    for (rci_t i = 0; i < result->nrows; ++i) {
      for (rci_t j = 0; j < result->ncols; ++j) {
        mzed_write_elem(result.get(), i, j, a(i, j));
      }
    }
    return result;
  }

  std::unique_ptr<gf2e, decltype(&gf2e_free)> field_;
  Packed input_;
  Packed work_;
  Sliced sliced_input_;
  Sliced sliced_work_;
};

/// The routines that can win. The naive one is overtaken near size 14 + 2^n / 16, where the
/// others' tables of 2^n rows begin to pay; far from there the loser would take minutes.
std::vector<Routine> candidates(std::size_t size, int bits) {
  const std::size_t crossover = 14 + (std::size_t{1} << bits) / 16;
  if (size < crossover / 4) {
    return {Routine::naive};
  }
  if (size > crossover * 4) {
    return {Routine::newton_john, Routine::sliced_ple};
  }
  return {Routine::naive, Routine::newton_john, Routine::sliced_ple};
}

Job<BinaryEntries> field_form(const BinaryMatrix& a) {
  if (a.polynomial.degree > most_bits) {
    throw Unsupported("M4RIE has fields of at most 16 bits");
  }
  const auto elimination = std::make_shared<Elimination>(a);
  const Routine routine = fastest(candidates(a.entries.rows(), a.polynomial.degree),
                                  [&](Routine each) { elimination->run(each); });
  return {[elimination, routine] { elimination->run(routine); },
          [elimination, routine] { return elimination->form(routine); }};
}

}  // namespace

// M4RIE's one inverse, mzed_invert_newton_john, builds [A | I] and reduces it. Given that matrix
// ready made, the same elimination is a little faster, and two others can be used as well.
Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& /*context*/) {
  if (a.polynomial.degree == 1) {
    return bit_inverse(a.entries);
  }
  const std::size_t size = a.entries.rows();
  const auto augmented = [&](std::size_t i, std::size_t j) {
    return j < size ? a.entries(i, j) : static_cast<std::uint64_t>(j == size + i);
  };
  return converted_job(
      field_form({a.polynomial, tabulate<std::uint64_t>(size, 2 * size, augmented)}),
      [size](const BinaryEntries& form) {
        return BinaryEntries(form.view().block(0, size, size, size));
      });
}

Job<BinaryEntries> gf2n_rref(const BinaryRankInput& input, const Context& /*context*/) {
  return input.polynomial.degree == 1 ? bit_form(input.entries) : field_form(input);
}

Job<BinaryEntries> gf2n_nullspace(const BinaryRankInput& input, const Context& context) {
  Job<BinaryEntries> by_form =
      converted_job(gf2n_rref(input, context), [&input](const BinaryEntries& form) {
        return gf2n::nullspace(gf2n::BinaryField<std::uint64_t>(input.polynomial), form);
      });
  if (input.polynomial.degree > 1) {
    return by_form;
  }
  return fastest_job<BinaryEntries>({by_form, with_normal_basis(input, bit_kernel(input.entries))});
}

}  // namespace residua::bench::m4rie
