#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/eigen/detail/horner_step.hpp"

/// Tajima, Ohara and Terui, RIMS Kokyuroku 1976 (2015), 81-90, on GMP. Internal to the library.
/// The sequential rule of equation 11 is detail::horner_sequence.
namespace residua::paper {

/// The lengths of the blocks into which Algorithm 2 cuts the vectors u_0 to u_(p-1).
using Blocks = std::vector<std::size_t>;

/// `count` blocks whose lengths differ by at most 1, or `degree` blocks if that is fewer.
/// Throws InvalidInput if count is 0.
Blocks even_blocks(std::size_t degree, std::size_t count);

/// Likewise, but the later half of the blocks are about half as long as the others. Section 3.1.
Blocks tapered_blocks(std::size_t degree, std::size_t count);

/// Powers of a matrix by their exponents.
using Powers = std::map<std::size_t, IntegerMatrix>;

/// The powers that step 3 needs: one for the length of each block but the first. The paper takes
/// them as given, so they come from repeated squaring with the library's fastest product.
Powers block_powers(const IntegerMatrix& a, const Blocks& blocks, const Context& context);

/// Algorithm 2, then the step that gives f(a) seed: the same rows as detail::horner_sequence.
/// The counter "critical_products" is the number of products of a matrix and a vector that the
/// algorithm waits for if each block has a core.
/// Throws InvalidInput unless the blocks are not empty and add up to the degree of f.
IntegerMatrix parallel_horner(const IntegerMatrix& a, const IntegerPolynomial& f,
                              std::span<const mpz_class> seed, const Blocks& blocks,
                              const Powers& powers, const Context& context);

/// The time of Algorithm 2 in products of a matrix and a vector, as Example 2 estimates it:
/// 2 degree / blocks + blocks - 1, with a core for each block. The sequential rule takes degree
/// - 1.
double modelled_products(std::size_t degree, std::size_t blocks);

}  // namespace residua::paper
