#include "baselines/gf-complete/adapters.hpp"

extern "C" {
#include <gf_complete.h>
}

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/tabulate.hpp"
#include "residua/core/detail/aligned_vector.hpp"

namespace residua::bench::gf_complete {
namespace {

/// The library's vector code takes this many elements at a time, and leaves the rest to scalar
/// code. Rows are padded to a multiple.
constexpr std::size_t group = 16;

/// In the library's alternative layout, the like bytes of a group stand together, which saves
/// shuffles. The highest come first in fields of 16 bits, and the lowest in those of 32.
enum class Layout { standard, by_bytes };

template <int Bytes, Layout Order>
class Elimination {
 public:
  explicit Elimination(const BinaryMatrix& a)
      : size_(a.entries.rows()),
        row_bytes_((size_ + group - 1) / group * group * Bytes),
        input_(size_ * row_bytes_),
        work_(input_.size()),
        pivots_(size_) {
    constexpr int bits = 8 * Bytes;
    const std::uint64_t polynomial = a.polynomial.lower_terms;
    const int is_ready =
        Order == Layout::standard
            ? gf_init_hard(&field_, bits, GF_MULT_DEFAULT, GF_REGION_DEFAULT, GF_DIVIDE_DEFAULT,
                           polynomial, 0, 0, nullptr, nullptr)
            : gf_init_hard(&field_, bits, GF_MULT_SPLIT_TABLE, GF_REGION_ALTMAP, GF_DIVIDE_DEFAULT,
                           polynomial, bits, 4, nullptr, nullptr);
    if (is_ready == 0) {
      throw Unsupported("GF-Complete cannot set up this field");
    }
    for (std::size_t i = 0; i < size_; ++i) {
      for (std::size_t j = 0; j < size_; ++j) {
        set(i, j, static_cast<std::uint32_t>(a.entries(i, j)));
      }
    }
    input_ = work_;
  }
  Elimination(const Elimination&) = delete;
  Elimination& operator=(const Elimination&) = delete;
  ~Elimination() { gf_free(&field_, 0); }

  void invert() {
    std::ranges::copy(input_, work_.begin());
    for (std::size_t k = 0; k < size_; ++k) {
      pivots_[k] = k;
      while (get(pivots_[k], k) == 0) {
        ++pivots_[k];
      }
      if (pivots_[k] != k) {
        std::swap_ranges(row(k), row(k) + row_bytes_, row(pivots_[k]));
      }
      clear_column(k);
    }
    for (std::size_t k = size_; k-- > 0;) {
      for (std::size_t i = 0; pivots_[k] != k && i < size_; ++i) {
        const std::uint32_t left = get(i, k);
        set(i, k, get(i, pivots_[k]));
        set(i, pivots_[k], left);
      }
    }
  }

  BinaryEntries inverse() const {
    return tabulate<std::uint64_t>(size_, size_,
                                   [&](std::size_t i, std::size_t j) { return get(i, j); });
  }

 private:
  /// Column k of the inverse takes the place of column k of the matrix.
  void clear_column(std::size_t k) {
    const auto bytes = static_cast<int>(row_bytes_);
    const std::uint32_t scale = field_.inverse.w32(&field_, get(k, k));
    set(k, k, 1);
    field_.multiply_region.w32(&field_, row(k), row(k), scale, bytes, /*add=*/0);
    for (std::size_t i = 0; i < size_; ++i) {
      if (i != k) {
        const std::uint32_t factor = get(i, k);
        set(i, k, 0);
        field_.multiply_region.w32(&field_, row(k), row(i), factor, bytes, /*add=*/1);
      }
    }
  }

  std::uint8_t* row(std::size_t i) { return &work_[i * row_bytes_]; }

  /// Where byte `byte` of an entry is, counted from the lowest.
  std::size_t place(std::size_t i, std::size_t j, std::size_t byte) const {
    if (Order == Layout::standard) {
      return i * row_bytes_ + j * Bytes + byte;
    }
    const std::size_t plane = Bytes == 2 ? 1 - byte : byte;
    return i * row_bytes_ + (j / group * Bytes + plane) * group + j % group;
  }
  std::uint32_t get(std::size_t i, std::size_t j) const {
    std::uint32_t value = 0;
    for (std::size_t byte = 0; byte < Bytes; ++byte) {
      value |= std::uint32_t{work_[place(i, j, byte)]} << 8 * byte;
    }
    return value;
  }
  void set(std::size_t i, std::size_t j, std::uint32_t value) {
    for (std::size_t byte = 0; byte < Bytes; ++byte) {
      work_[place(i, j, byte)] = static_cast<std::uint8_t>(value >> 8 * byte);
    }
  }

  gf_t field_{};
  std::size_t size_;
  std::size_t row_bytes_;
  detail::AlignedVector<std::uint8_t> input_;
  detail::AlignedVector<std::uint8_t> work_;
  std::vector<std::size_t> pivots_;
};

template <int Bytes, Layout... Orders>
Job<BinaryEntries> in_fastest_layout(const BinaryMatrix& a) {
  const auto job = [](const auto& elimination) {
    return Job<BinaryEntries>{[elimination] { elimination->invert(); },
                              [elimination] { return elimination->inverse(); }};
  };
  return fastest_job<BinaryEntries>({job(std::make_shared<Elimination<Bytes, Orders>>(a))...});
}

}  // namespace

Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& /*context*/) {
  switch (a.polynomial.degree) {
    case 8:
      return in_fastest_layout<1, Layout::standard>(a);
    case 16:
      return in_fastest_layout<2, Layout::standard, Layout::by_bytes>(a);
    case 32:
      return in_fastest_layout<4, Layout::standard, Layout::by_bytes>(a);
    default:
      throw Unsupported("the elimination over GF-Complete takes fields of 8, 16 and 32 bits");
  }
}

}  // namespace residua::bench::gf_complete
