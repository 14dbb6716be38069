#include "residua/simd/avx2/gf2n_bytes.hpp"
#include "residua/simd/avx2/gf2n_words.hpp"
#include "residua/simd/generic/gf2n/table.hpp"
#include "residua/simd/generic/gf2n/tiny.hpp"

namespace residua::simd {

gf2n::Kernels gf2n::Kernels::avx2() {
  using Bytes = avx2::Gf2nBytes;
  return KernelTable<Bytes, avx2::ClmulWords<Bytes>, avx2::ClmulWord<Bytes>>::make(
      gf2n::invert_tiny<Bytes>);
}

}  // namespace residua::simd
