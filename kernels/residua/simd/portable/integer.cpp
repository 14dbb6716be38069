#include "residua/simd/generic/linalg/panel_product.hpp"

namespace residua::simd {
namespace {

/// On the compiler's own vectors, which become SSE2 or NEON.
struct Products {
  static constexpr std::size_t bytes = 16;
  using Doubles = generic::LaneVectorType<double, bytes>::Type;

  static Doubles add_products(Doubles sums, Doubles a, Doubles b) { return sums + a * b; }
};

}  // namespace

IntegerKernels IntegerKernels::portable() {
  return {{}, generic::PanelProductTiles<Products, double, double>::kernel()};
}

}  // namespace residua::simd
