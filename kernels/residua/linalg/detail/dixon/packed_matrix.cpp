#include "residua/linalg/detail/dixon/packed_matrix.hpp"

#include "residua/linalg/detail/dixon/shares.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/lifting_kernels.hpp"

namespace residua::detail::dixon {

std::size_t padded_rows(std::size_t rows) {
  const std::size_t panel_rows = simd::kernels<simd::LiftingKernels>().panel_rows;
  return (rows + panel_rows - 1) / panel_rows * panel_rows;
}

PackedMatrix::PackedMatrix(std::size_t rows, std::size_t cols)
    : panel_rows_(padded_rows(1)),
      cols_(cols),
      digits_(padded_rows(rows) / panel_rows_, (cols + cols % 2) * panel_rows_) {}

void PackedMatrix::multiply_add(MatrixView<const std::int16_t> vectors, MatrixView<double> sums,
                                int threads) const {
  const auto multiply_panels = [&](std::size_t first, std::size_t end) {
    simd::kernels<simd::LiftingKernels>().multiply_add(
        {.matrix = digits_.data() + first * digits_.cols(),
         .panels = end - first,
         .column_pairs = (cols_ + 1) / 2,
         .vectors = vectors.data(),
         .vector_stride = vectors.row_stride(),
         .vector_count = vectors.rows(),
         .sums = sums.data() + first * panel_rows_,
         .sum_stride = sums.row_stride()});
  };
  const int team = threads > 1 ? threads_for(size() * vectors.rows(), threads) : 1;
  for_each_share(team, digits_.rows(), multiply_panels);
}

}  // namespace residua::detail::dixon
