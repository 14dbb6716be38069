// Found before the compiler's header of this name, by the files that are compiled for emulation.
#include "tests/emulation/avx512/intrinsics.hpp"
