#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "residua/eigen/finite/algebra.hpp"

namespace residua::detail::finite {

/// A square matrix a in a basis of Krylov chains v, v a, v a^2, ..., one after the other. It maps
/// each vector of a chain to the next, so only the image of the last is stored: the chain's tail.
///
/// The form is triangular if each tail is 0 on all later chains. The matrix is then block
/// triangular, with a companion matrix for each chain on its diagonal.
template <class T>
class ChainForm {
 public:
  /// A form without chains. It is complete once their lengths add up to `size`.
  explicit ChainForm(std::size_t size) : size_(size) {}

  void add_chain(std::size_t length, const T* tail) {
    ends_.push_back(start(chains()) + length);
    tails_.insert(tails_.end(), tail, tail + size_);
  }

  std::size_t size() const { return size_; }
  std::size_t chains() const { return ends_.size(); }
  std::size_t start(std::size_t chain) const { return chain == 0 ? 0 : ends_[chain - 1]; }
  std::size_t length(std::size_t chain) const { return ends_[chain] - start(chain); }

  /// A row for each chain.
  MatrixView<T> tails() { return {tails_.data(), chains(), size_, size_}; }
  MatrixView<const T> tails() const { return {tails_.data(), chains(), size_, size_}; }

  /// The coordinates of the tail of `chain` on the vectors of `other`.
  std::span<const T> part(std::size_t chain, std::size_t other) const {
    return {&tails()(chain, start(other)), length(other)};
  }

  /// to = from a, for views that share no element.
  void apply(const Algebra<T>& algebra, MatrixIn<T> from, MatrixOut<T> to) const {
    Matrix<T> last(from.rows(), chains());
    for (std::size_t i = 0; i < from.rows(); ++i) {
      std::copy_n(&from(i, 0), size_ - 1, &to(i, 0) + 1);
      for (std::size_t chain = 0; chain < chains(); ++chain) {
        last(i, chain) = from(i, ends_[chain] - 1);
        to(i, start(chain)) = 0;
      }
    }
    algebra.multiply_add(last, tails(), to);
  }

 private:
  std::size_t size_;
  std::vector<std::size_t> ends_;
  std::vector<T> tails_;
};

}  // namespace residua::detail::finite
