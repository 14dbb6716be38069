#include "residua/simd/avx512/registers.hpp"
#include "residua/simd/generic/linalg/panel_product.hpp"

namespace residua::simd {
namespace {

struct Products : avx512::Registers {
  static I32 add_products(I32 sums, I32 a, I32 b) { return add_pair_products(sums, a, b); }
  static Of<double> add_products(Of<double> sums, Of<double> a, Of<double> b) {
    return Of<double>(_mm512_fmadd_pd(__m512d(a), __m512d(b), __m512d(sums)));
  }
};

}  // namespace

IntegerKernels IntegerKernels::avx512() {
  return {generic::PanelProductTiles<Products, std::int16_t, std::int32_t>::kernel(),
          generic::PanelProductTiles<Products, double, double>::kernel()};
}

}  // namespace residua::simd
