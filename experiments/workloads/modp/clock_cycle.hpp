#pragma once

#include "residua/bench.hpp"

namespace residua::bench {

/// The implementation `cycle`, which takes one clock cycle for each of a point's `length` elements.
/// Another implementation's time over its time is therefore in cycles for each element.
Implementation clock_cycle();

}  // namespace residua::bench
