#include "residua/simd/generic/multimod/table.hpp"

#include "residua/simd/portable/lanes50.hpp"
#include "residua/simd/portable/tuning.hpp"

namespace residua::simd {
namespace {

struct Wide : portable::Lanes50 {
  using Words = std::uint64_t;
  using Sum = Uint128;
  static constexpr auto sizes = portable_tuning.multimod;
  static constexpr generic::Tile product_tile = {1, 2};
  static constexpr generic::Tile crt_tile = {2, 1};
  static constexpr std::uint64_t tag = 0;

  static Vector from_words(Words words) { return words; }
  static Words to_words(Vector value) { return value; }
  static Vector in_register(Vector value) { return value; }
  static Words short_product(Words a, Words b) { return a * b; }

  static void add_product(Sum& sum, Vector a, Vector b) { sum += Uint128{a} * b; }
  static void add_words(Sum& sum, Words words) { sum += words; }
  static generic::Split<Wide> split(Sum sum, std::size_t /*products*/) {
    return {static_cast<Words>(sum) & digit_mask, static_cast<Words>(sum >> digit_bits)};
  }
};

}  // namespace

MultimodKernels MultimodKernels::portable() {
  return generic::multimod_kernels<Wide>();
}

}  // namespace residua::simd
