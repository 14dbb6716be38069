#include "experiments/workloads/finite_eigen/square_input.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include "experiments/workloads/finite_eigen/plain_field.hpp"
#include "experiments/workloads/gf2n/binary_field.hpp"
#include "experiments/workloads/modp/word_modulus.hpp"
#include "residua/gf2n/blas.hpp"
#include "residua/gf2n/elimination.hpp"
#include "residua/modp/blas.hpp"
#include "residua/modp/elimination.hpp"

namespace residua::bench {
namespace {

/// Makes the matrices of one size over one field.
class SquareMaker {
 public:
  using Entries = Matrix<std::uint64_t>;

  SquareMaker(const PlainField& field, std::size_t size, Random& random)
      : field_(field), size_(size), random_(random) {}

  /// `field` is the library's form of the same field.
  template <class Field>
  Entries make(const std::string& structure, const Field& field) {
    if (structure == "blocks") {
      return disguised(field, equal_blocks());
    }
    if (structure == "half-rank") {
      return disguised(field, random_corner(size_ / 2));
    }
    if (structure == "nilpotent") {
      return disguised(field, jordan_blocks());
    }
    if (structure == "identity") {
      return Entries::identity(size_);
    }
    if (structure == "permutation") {
      return permutation();
    }
    return structure == "sparse" ? sparse() : random_corner(size_);
  }

 private:
  Entries random_corner(std::size_t side) {
    Entries a(size_, size_);
    for (std::size_t i = 0; i < side; ++i) {
      std::generate_n(&a(i, 0), side, [this] { return field_.random_element(random_); });
    }
    return a;
  }

  /// The last block is cut short.
  Entries equal_blocks() {
    constexpr std::size_t side = 8;
    Entries a = random_corner(std::min(side, size_));
    for (std::size_t i = side; i < size_; ++i) {
      const std::size_t first = i - i % side;
      std::copy_n(&a(i % side, 0), std::min(side, size_ - first), &a(i, first));
    }
    return a;
  }

  /// Of the sizes 1, 2, 3 and so on.
  Entries jordan_blocks() const {
    Entries a(size_, size_);
    for (std::size_t first = 0, side = 1; first < size_; first += side++) {
      for (std::size_t i = first + 1; i < std::min(first + side, size_); ++i) {
        a(i - 1, i) = 1;
      }
    }
    return a;
  }

  Entries permutation() {
    Entries a = Entries::identity(size_);
    for (std::size_t i = 1; i < size_; ++i) {
      if (const std::size_t other = random_.below(i + 1); other != i) {
        std::swap_ranges(&a(i, 0), &a(i, 0) + size_, &a(other, 0));
      }
    }
    return a;
  }

  Entries sparse() {
    Entries a(size_, size_);
    for (std::size_t k = 0; k < 2 * size_; ++k) {
      const std::uint64_t entry = field_.random_element(random_);
      a(k / 2, random_.below(size_)) = entry;
    }
    return a;
  }

  /// A random matrix that is similar to a.
  template <class Field>
  Entries disguised(const Field& field, Entries a) {
    Entries basis = random_corner(size_);
    while (rank(field, basis) < size_) {
      basis = random_corner(size_);
    }
    multiply(field, a, basis, a);
    return solve(field, basis, a);
  }

  PlainField field_;
  std::size_t size_;
  Random& random_;
};

}  // namespace

Parameter similarity_structure_parameter() {
  return {.name = "structure",
          .help =
              "random entries; a dense matrix that is similar to equal blocks of size 8, to a "
              "random block of half the size, or to nilpotent Jordan blocks of the sizes 1, 2, "
              "3, ...; the identity; a permutation; or two entries in each row",
          .kind = Parameter::Kind::choice,
          .effect = Parameter::Effect::input,
          .choices = {"random", "blocks", "half-rank", "nilpotent", "identity", "permutation",
                      "sparse"},
          .fallback = [](const Point&) { return "random"; }};
}

ModpSquareInput modp_square_input(const Point& point, Random& random) {
  const WordModulus modulus = word_modulus(point);
  SquareMaker maker(PlainField(modulus.p), point.integer("size"), random);
  return {modulus, maker.make(point.text("structure"), modp::PrimeField<std::uint64_t>(modulus.p))};
}

BinaryMatrix binary_square_input(const Point& point, Random& random) {
  const auto bits = static_cast<int>(point.integer("bits"));
  const gf2n::BinaryField<std::uint64_t> field(bits == 8 ? reed_solomon_polynomial
                                                         : gf2n::default_polynomial(bits));
  SquareMaker maker(PlainField(field.polynomial()), point.integer("size"), random);
  return {field.polynomial(), maker.make(point.text("structure"), field)};
}

}  // namespace residua::bench
