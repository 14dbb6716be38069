#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/finite/chain_form.hpp"
#include "residua/eigen/finite/growing_basis.hpp"

namespace residua::detail::finite {

/// Makes a form triangular: each chain starts at a random vector, and grows to its end before the
/// next begins. A step is cheap, since it takes only one row operation for each chain of the
/// source.
///
/// The chains of random vectors follow the invariant factors, so that one is seldom longer than the
/// one before. Short chains therefore share a batch, each with room for that length.
template <class T>
class SingleKrylov {
 public:
  /// Requires batches of at least two rows.
  SingleKrylov(const Algebra<T>& algebra, const ChainForm<T>& source, std::size_t batch_rows)
      : algebra_(algebra),
        source_(source),
        size_(source.size()),
        basis_(algebra, size_),
        form_(size_),
        vectors_(batch_rows, size_),
        expected_(size_) {}

  ChainForm<T> run(const Context& context) && {
    while (form_.start(form_.chains()) < size_) {
      const std::size_t room = std::min({vectors_.rows(), expected_ + 1, basis_.missing() + 1});
      const std::size_t chains =
          grown_ > 0 ? 1 : std::min(vectors_.rows() / room, basis_.missing() / (room - 1));
      generate(chains, room);
      take(reduce(chains, room), room);
      report_progress(context, "triangular form", basis_.rank(), size_);
    }
    basis_.to_coordinates(form_.tails());
    return std::move(form_);
  }

 private:
  using Batch = typename GrowingBasis<T>::Batch;

  /// Fills `room` rows for each chain. One that is still growing has its next vector in row 0.
  void generate(std::size_t chains, std::size_t room) {
    for (std::size_t chain = 0; grown_ == 0 && chain < chains; ++chain) {
      basis_.draw(&vectors_(chain * room, 0));
    }
    const auto at_step = [&](std::size_t step) {
      return MatrixView<T>(&vectors_(step, 0), chains, size_, room * size_);
    };
    for (std::size_t step = 1; step < room; ++step) {
      source_.apply(algebra_, at_step(step - 1), at_step(step));
    }
  }

  /// Drops the chains after the first that does not end within its room.
  Batch reduce(std::size_t chains, std::size_t room) const {
    Batch batch = basis_.reduce(vectors_.view().block(0, 0, chains * room, size_));
    for (std::size_t rows = room; rows < chains * room; rows += room) {
      if (batch.is_new[rows - 1]) {
        return basis_.reduce(vectors_.view().block(0, 0, rows, size_));
      }
    }
    return batch;
  }

  /// The vectors before a chain's first dependent one span an invariant subspace, so all its later
  /// ones are dependent too.
  void take(const Batch& batch, std::size_t room) {
    basis_.append(batch);
    expected_ = 0;
    for (std::size_t first = 0; first < batch.is_new.size(); first += room) {
      const auto flags = batch.is_new.begin() + first;
      const std::size_t added = std::count(flags, flags + room, true);
      grown_ += added;
      if (added == room) {
        const Matrix<T> last(std::as_const(vectors_).view().block(first + room - 1, 0, 1, size_));
        source_.apply(algebra_, last, vectors_.view().block(0, 0, 1, size_));
        expected_ = size_;
      } else if (grown_ > 0) {
        form_.add_chain(grown_, &vectors_(first + added, 0));
        expected_ = std::max(expected_, std::exchange(grown_, 0));
      }
    }
  }

  const Algebra<T>& algebra_;
  const ChainForm<T>& source_;
  std::size_t size_;
  GrowingBasis<T> basis_;
  ChainForm<T> form_;
  Matrix<T> vectors_;
  /// The length that the next chain is taken to have at most.
  std::size_t expected_;
  /// The vectors of the chain that has not ended, if there is one.
  std::size_t grown_ = 0;
};

}  // namespace residua::detail::finite
