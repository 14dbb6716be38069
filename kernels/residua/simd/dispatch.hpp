#pragma once

#include "residua/simd/level.hpp"

namespace residua::simd {

/// The micro-kernels of one family at the active level, chosen at the first call.
///
/// A Table is a struct of function pointers and block sizes with the static functions portable(),
/// avx2() and avx512(), each defined in the folder of its name. A level may start from the table
/// of the level below and replace its entries one by one.
///
/// Code in avx2/ and avx512/ may call only intrinsics, code of its own namespace, and templates
/// instantiated with a type of that namespace. Any other inline function, std::min included,
/// could be emitted with vector instructions and then be picked by the linker for portable code.
template <class Table>
const Table& kernels() {
  static const Table table = [] {
    [[maybe_unused]] const Level level = active_level();
#if defined(__x86_64__)
    if (level != Level::portable) {
      return level == Level::avx512 ? Table::avx512() : Table::avx2();
    }
#endif
    return Table::portable();
  }();
  return table;
}

}  // namespace residua::simd
