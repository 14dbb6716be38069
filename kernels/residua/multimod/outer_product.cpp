#include "residua/multimod/outer_product.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/multimod/fourier_layout.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::multimod {
namespace {

const simd::FourierKernels& fourier() {
  return simd::kernels<simd::FourierKernels>();
}

/// Spectra that lie a point more than their size apart, and so in different sets of the cache.
class Spectra {
 public:
  Spectra(const FourierLayout& layout, std::size_t count)
      : stride_(2 * fourier().width * (layout.size() + 1)), memory_(count * stride_) {}

  std::size_t stride() const { return stride_; }
  double* operator[](std::size_t index) { return &memory_[index * stride_]; }

 private:
  std::size_t stride_;
  detail::AlignedVector<double> memory_;
};

/// The spectrum of one chunk of each of the values, which are no more than the lanes.
void transform_chunk(const FourierLayout& layout, VectorView<const mpz_class> values,
                     std::size_t chunk, double* spectrum) {
  const std::size_t point = 2 * fourier().width;
  std::fill_n(spectrum, point * layout.size(), 0);
  for (std::size_t lane = 0; lane < values.size(); ++lane) {
    layout.cut(values[lane], chunk * layout.chunk_digits(), layout.chunk_digits(), spectrum + lane,
               point);
  }
  fourier().transform(layout.plan(), spectrum);
}

/// The spectra of simd::FourierSum that all lanes share.
class TermTable {
 public:
  TermTable(const FourierLayout& layout, const mpz_class& modulus)
      : layout_(layout),
        modulus_(modulus),
        fractions_(2 * layout.size() * layout.terms()),
        table_(2 * layout.size() * (layout.terms() + 1) * layout.blocks()),
        work_(layout, 1) {
    set_blocks(layout.terms(), -modulus);
  }

  const double* fractions() const { return fractions_.data(); }
  const double* table() const { return table_.data(); }

  /// Makes `count` terms from `first` on multiply the chunks of an integer by `factor`.
  void set_factor(std::size_t first, std::size_t count, const mpz_class& factor) {
    mpz_class term = factor;
    for (std::size_t k = first; k < first + count; ++k) {
      term %= modulus_;
      if (2 * abs(term) > modulus_) {
        term -= sgn(term) * modulus_;
      }
      set_blocks(k, term);
      // Even a half stays below radix^size / 2.
      const mpz_class fraction = ((term << layout_.bits_of(layout_.size())) - sgn(term)) / modulus_;
      add(fraction, 0, {&fractions_[2 * k], 2 * layout_.terms()});
      term <<= layout_.bits_of(layout_.chunk_digits());
    }
    flush();
  }

 private:
  /// Where the points of a spectrum go.
  struct Place {
    double* first;
    std::size_t stride;
  };

  void set_blocks(std::size_t k, const mpz_class& term) {
    const std::size_t blocks = layout_.blocks();
    for (std::size_t block = 0; block < blocks; ++block) {
      add(term, block, {&table_[2 * (k * blocks + block)], 2 * (layout_.terms() + 1) * blocks});
    }
  }

  /// Blocks wait in the lanes of one spectrum until that is full.
  void add(const mpz_class& value, std::size_t block, Place place) {
    layout_.cut(value, block * layout_.size(), layout_.size(), work_[0] + waiting_.size(),
                2 * fourier().width);
    waiting_.push_back(place);
    if (waiting_.size() == fourier().width) {
      flush();
    }
  }

  void flush() {
    const std::size_t width = fourier().width;
    const double scale = 1 / static_cast<double>(layout_.size());
    double* const spectrum = work_[0];
    fourier().transform(layout_.plan(), spectrum);
    for (std::size_t lane = 0; lane < waiting_.size(); ++lane) {
      const auto [first, stride] = waiting_[lane];
      for (std::size_t point = 0; point < layout_.size(); ++point) {
        first[point * stride] = scale * spectrum[2 * point * width + lane];
        first[point * stride + 1] = scale * spectrum[(2 * point + 1) * width + lane];
      }
    }
    std::fill_n(spectrum, work_.stride(), 0);
    waiting_.clear();
  }

  const FourierLayout& layout_;
  const mpz_class& modulus_;
  std::vector<double> fractions_;
  std::vector<double> table_;
  Spectra work_;
  std::vector<Place> waiting_;
};

/// Sets `value` from `count` limbs in two's complement that lie `stride` words apart.
void assign_signed(mpz_class& value, const std::uint64_t* limbs, std::size_t stride,
                   std::size_t count) {
  const auto size = static_cast<mp_size_t>(count);
  const std::uint64_t flip = -(limbs[(count - 1) * stride] >> 63);
  // Growing the old value would lock the heap of whichever thread allocated it.
  value = mpz_class();
  mp_limb_t* const out = mpz_limbs_write(value.get_mpz_t(), size);
#pragma GCC unroll 4
  for (std::size_t l = 0; l < count; ++l) {
    out[l] = limbs[l * stride] ^ flip;
  }
  mpn_add_1(out, out, size, flip & 1);
  mpz_limbs_finish(value.get_mpz_t(), flip != 0 ? -size : size);
}

/// Computes whole rows, on one thread.
class RowMultiplier {
 public:
  /// `row` has the chunks of each group of lanes of the row, and is only read.
  RowMultiplier(const FourierLayout& layout, const mpz_class& factor, Spectra& row,
                const mpz_class& modulus)
      : layout_(layout),
        row_(row),
        terms_(layout, modulus),
        work_(layout, layout.y_chunks() + 1 + layout.blocks()),
        factors_(layout.terms() + 1),
        limb_count_(bit_length(modulus) / GMP_NUMB_BITS + 1),
        limbs_(limb_count_ * fourier().width) {
    terms_.set_factor(layout.x_chunks(), layout.y_chunks(), factor);
    for (std::size_t k = 0; k <= layout.y_chunks(); ++k) {
      factors_[layout.x_chunks() + k] = work_[k];
    }
  }

  void update(VectorView<mpz_class> values, const mpz_class& multiplier) {
    const std::size_t width = fourier().width;
    terms_.set_factor(0, layout_.x_chunks(), multiplier);
    const simd::FourierSum sum = {.terms = layout_.terms(),
                                  .blocks = layout_.blocks(),
                                  .factors = factors_.data(),
                                  .fractions = terms_.fractions(),
                                  .table = terms_.table(),
                                  .products = work_[layout_.y_chunks() + 1],
                                  .product_stride = work_.stride()};
    for (std::size_t first = 0; first < values.size(); first += width) {
      const auto group = values.slice(first, std::min(width, values.size() - first));
      for (std::size_t k = 0; k < layout_.x_chunks(); ++k) {
        factors_[k] = row_[first / width * layout_.x_chunks() + k];
      }
      for (std::size_t k = 0; k < layout_.y_chunks(); ++k) {
        transform_chunk(layout_, group, k, work_[k]);
      }
      fourier().reduced_sum(layout_.plan(), sum, limbs_.data(), limb_count_);
      for (std::size_t lane = 0; lane < group.size(); ++lane) {
        assign_signed(group[lane], &limbs_[lane], width, limb_count_);
      }
    }
  }

 private:
  const FourierLayout& layout_;
  Spectra& row_;
  TermTable terms_;
  Spectra work_;
  std::vector<double*> factors_;
  std::size_t limb_count_;
  std::vector<std::uint64_t> limbs_;
};

}  // namespace

void add_outer_product(MatrixView<mpz_class> values, std::size_t value_bits,
                       const mpz_class& factor, std::span<const mpz_class> column,
                       std::span<const mpz_class> row, const mpz_class& modulus,
                       const Context& context) {
  // Each row needs a table, so rows should be the fewer.
  if (values.rows() > values.cols()) {
    values = values.transposed();
    std::swap(column, row);
  }
  const FourierLayout layout(bit_length(modulus), max_bits(row), value_bits);
  const std::size_t width = fourier().width;
  const std::size_t groups = (row.size() + width - 1) / width;
  Spectra chunks(layout, groups * layout.x_chunks());
  detail::parallel_for(context.threads, groups, [&](std::size_t group) {
    const std::size_t count = std::min(width, row.size() - group * width);
    for (std::size_t k = 0; k < layout.x_chunks(); ++k) {
      transform_chunk(layout, {&row[group * width], count}, k,
                      chunks[group * layout.x_chunks() + k]);
    }
  });
  constexpr std::size_t task_rows = 8;
  const std::size_t tasks = (values.rows() + task_rows - 1) / task_rows;
  detail::parallel_stage(context, "entries", tasks, [&](std::size_t task) {
    RowMultiplier multiplier(layout, factor, chunks, modulus);
    for (std::size_t i = task * values.rows() / tasks; i < (task + 1) * values.rows() / tasks;
         ++i) {
      multiplier.update(values.row(i), column[i]);
    }
  });
}

}  // namespace residua::multimod
