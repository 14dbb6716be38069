#pragma once

#include <cstddef>

namespace residua::simd {

/// The crossovers and block sizes of one level, whose values are in LEVEL/tuning.hpp. They change
/// only the speed. A size that prevents an overflow stands beside its kernel instead.
struct Tuning {
  /// Measured by configs/peers/modp-matmul.yaml and threads.yaml.
  struct {
    /// Strassen's step pays from this size on: for words of 1, 2, 4 and 8 bytes, with each choice
    /// of ProductKernels.
    std::size_t strassen_sizes[4][3];
    /// A packed block of b stays in the second-level cache while all rows of a pass over it.
    std::size_t packed_block_bytes;
    /// A thread gets at least this many terms of a product, counted in bytes of a word: some 20
    /// microseconds of work.
    std::size_t least_terms_per_thread;
    /// Matrices are copied into narrower words, if the prime fits, when no dimension is less.
    std::size_t least_narrowed_side;
  } modp;

  /// Measured by configs/peers/gf2n-inverse-sweep.yaml.
  struct {
    /// The vectors in a row of the product's tile.
    std::size_t tile_vectors;
    /// The rows of a product that one task takes.
    std::size_t task_rows;
    /// A product takes this many bytes of each plane at a time, to keep its right factor in cache.
    std::size_t strip_bytes;
    /// From these sizes on, an elimination takes panels of 32 rows of words, and of 64 rows.
    std::size_t least_medium_panel_size;
    std::size_t least_deep_panel_size;
    /// Waking threads takes about as long as this many products of bytes.
    std::size_t least_shared_products;
    /// Over GF(2), waking them takes about as long as this many updates of 256 bits by 64 rows.
    std::size_t least_shared_segments;
    /// A matrix over GF(2) is packed in bits from this many entries on.
    std::size_t least_bit_entries;
    /// For n = 4, 8, ..., 32, a product interpolates from this many rows and terms on, and three
    /// times as many columns. 0 is never.
    std::size_t least_interpolated_sides[8];
  } gf2n;

  /// Measured by configs/peers/inverse-sweep.yaml, inverse-structured.yaml and
  /// pseudoinverse-sweep.yaml.
  struct {
    /// The rows and terms of the blocks of a product.
    std::size_t block_side;
    /// Primes go side by side in lanes unless the workspaces of all threads would then have more
    /// words than this, beyond those of the images.
    std::size_t most_lane_words;
    /// A single prime fills the vectors only on large matrices. Single primes beat a batch that is
    /// at most half used from this many products on, times the cube of their number.
    double least_single_products;
    /// A bundle is lost if any pivot vanishes modulo one of its short primes. With more products
    /// than this for each prime, the lost ones waste too much memory.
    double most_bundle_products;
    /// A single prime takes the blocked product of modp when no dimension is less than this.
    std::size_t least_blocked_side;
    /// With fewer residues to find, or one prime, cutting the integers into digits does not pay.
    std::size_t least_vector_residues;
    /// A table for the CRT pays if it has at most this many primes for each integer to recover.
    std::size_t table_primes_per_value;
    /// A vain attempt to stop early costs a fixed number of products, and more for each pair of
    /// primes. It is made if it could save `least_saving` times as much.
    double attempt_products;
    double attempt_products_per_pair;
    double least_saving;
    /// Less work than this is not worth waking threads for: images, the CRT and cancelling.
    double least_shared_products;
    std::size_t least_shared_crt_products;
    std::size_t least_shared_limbs;
  } multimod;

  /// Measured by configs/peers/inverse-methods.yaml and solve-methods.yaml.
  struct {
    /// The time for one term of a matrix product modulo one prime.
    double term_cycles;
    /// What the multimodular methods take besides: once, for each prime, and then for each entry of
    /// a table for the CRT and for each residue of the answer.
    double set_up_cycles;
    double prime_cycles;
    double table_entry_cycles;
    double residue_cycles;
    /// Up to this many entries, setting up the primes costs more than the whole elimination. With
    /// shorter entries than `least_long_bits`, the primes win on any larger matrix.
    std::size_t most_tiny_entries;
    std::size_t least_long_bits;
    /// The time for one term of a product of doubles (matmul.yaml).
    double digit_term_cycles;
    /// Elimination modulo a power of 2 beats the primes on a dense matrix up to this product of its
    /// size and the limbs of an entry (determinant.yaml). On one limb, it bounds the rank and tries
    /// for a short inverse up to these sizes (rank.yaml, inverse-structured.yaml).
    std::size_t most_word_row_limbs;
    std::size_t largest_word_rank_size;
    std::size_t largest_word_inverse_size;
    /// Up to this size, it is faster than substitution or the clearing of a short denominator.
    std::size_t largest_plain_size;
    /// From this size on, a determinant looks for a short Schur complement (determinant.yaml).
    std::size_t least_schur_size;
    /// From this size on, substitution can lose to lifting or primes on a dense matrix.
    std::size_t least_dense_size;
    /// The largest diagonal block that solving inverts.
    std::size_t largest_block;
    /// Lifting wins from this order on, and each product by a plane of digits adds to that. See
    /// lifting_wins, and configs/peers/solve-methods.yaml.
    std::size_t least_lifted_order;
    double order_per_product;
    /// A determinant is lifted from this multiple of the order at which a system is.
    double determinant_order_ratio;
    /// Threads pay from this many digits in one pass of lifting.
    std::size_t least_shared_digits;
    /// Two lifted solves beat most of the primes if the answer has this many rows and columns, and
    /// the order times the bits of an entry is this large. See configs/peers/inverse-methods.yaml.
    std::size_t least_hybrid_side;
    double least_hybrid_bits;
    /// From this many primes on, the pseudoinverse forms its Gram matrix once, over Z.
    std::size_t least_gram_primes;
    /// From this size on, an inverse's first row and column are searched for what may cancel.
    std::size_t least_border_size;
    /// Threads pay from this much work in a product, and this length in an elimination over Z.
    double least_shared_cycles;
    std::size_t least_shared_limbs;
  } linalg;

  /// Measured by configs/peers/charpoly-methods.yaml and horner.yaml.
  struct {
    /// The digits in a tile of Horner's product.
    std::size_t tile_digits;
    /// GMP is faster on entries of more digits than this, and on matrices below this size.
    std::size_t max_planes;
    std::size_t min_digit_size;
    /// Up to this size, Horner's rule is tried on words first.
    std::size_t max_word_horner_size;
    /// The sizes for Berkowitz's method on words and on GMP, and for Krylov sequences.
    std::size_t max_word_charpoly_size;
    std::size_t max_berkowitz_size;
    std::size_t min_krylov_size;
    /// Krylov sequences pay for entries of this many digits, and one more for each so many rows.
    std::size_t max_krylov_planes;
    std::size_t size_per_krylov_plane;
    /// The proof of irreducibility, and the moving of an eigenvector, are shared from this degree.
    std::size_t min_parallel_degree;
    /// A step of Horner's rule is shared from this many limbs of the matrix, or products of digits.
    std::size_t min_parallel_limbs;
    std::size_t min_parallel_products;
  } eigen;

  /// Measured by configs/peers/poly-gcd-degree.yaml.
  struct {
    /// GMP's GCD of two values beats the modular method up to this many bits.
    std::size_t max_heuristic_bits;
    /// The sizes at which the short prime beats a long one.
    std::size_t min_short_prime_terms;
    std::size_t max_short_prime_terms;
    /// The terms of divisor and quotient for which one prime and floating point prove a division.
    std::size_t min_one_prime_terms;
    std::size_t max_one_prime_terms;
    /// Beyond this many terms the vector kernels divide faster than machine words.
    std::size_t max_word_terms;
    /// A product with a factor of at most this many terms is faster without a transform.
    std::size_t max_schoolbook_terms;
    /// Transforms win from this many terms of divisor and quotient, and this degree of a GCD.
    std::size_t min_transform_terms;
    std::ptrdiff_t min_half_gcd_degree;
    /// Setting up the primes for a division takes as long as this many products over Z.
    double products_per_set_up;
    /// Where the recursions of the half-GCD end.
    std::size_t max_long_division_terms;
    std::size_t max_stepwise_drop;
    std::size_t max_euclid_size;
  } poly;
};

}  // namespace residua::simd
