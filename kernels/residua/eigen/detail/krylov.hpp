#pragma once

#include <optional>

#include "residua/core/context.hpp"
#include "residua/core/detail/integer_vector.hpp"
#include "residua/eigen/detail/short_matrix.hpp"

namespace residua::detail {

/// A square matrix b and a vector v, for sequences w b^k v.
struct KrylovSource {
  ShortMatrix matrix;
  IntegerVector start;
  /// Whether the matrix of interest is b with v added to each column, and not b itself.
  bool is_centred = false;
};

/// The matrix with a random vector.
KrylovSource plain_source(ShortMatrix a);

/// Entries with a common mean give one large eigenvalue, which sets the growth of all sequences.
/// This subtracts about the mean from each row, and the amounts are the vector. Nothing if that
/// gains little.
std::optional<KrylovSource> centred_source(const ShortMatrix& a);

struct SequenceShape {
  std::size_t count;
  std::size_t length;
};

/// How many sequences to take for a recurrence of this order, and how many terms. With m of them,
/// order + order / m terms can determine it, where one alone needs 2 order, and the later terms are
/// the long ones.
SequenceShape sequence_shape(std::size_t order);

/// The sequences for several random w, as rows. A centred source has a last row for
/// w = (1, ..., 1). Empty if the entries are too long for this to pay.
IntegerMatrix krylov_sequences(const KrylovSource& source, const Context& context);

}  // namespace residua::detail
