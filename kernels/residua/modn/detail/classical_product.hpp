#pragma once

#include <gmpxx.h>

#include "residua/modn/detail/limb_matrix.hpp"
#include "residua/simd/modp_kernels.hpp"

namespace residua::modn::detail {

/// Updates c with a b by inner products, with one division for each entry. Requires matrices that
/// are not empty, and that c shares no entry with a or b.
void update_classically(const mpz_class& modulus, LimbView a, LimbView b, LimbView c,
                        simd::Update update);

}  // namespace residua::modn::detail
