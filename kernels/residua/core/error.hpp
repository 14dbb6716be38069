#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace residua {

/// The base of every exception that the library throws itself.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument or a file is not what the function requires.
class InvalidInput : public Error {
 public:
  using Error::Error;
};

/// The input is valid, but no answer exists.
class NoSolution : public Error {
 public:
  using Error::Error;
};

/// A square matrix has no inverse.
class SingularMatrix : public NoSolution {
 public:
  SingularMatrix(std::size_t size, std::size_t rank)
      : NoSolution("the matrix is singular: its size is " + std::to_string(size) +
                   " but its rank is " + std::to_string(rank)),
        rank_(rank) {}

  /// The rank of the matrix.
  std::size_t rank() const { return rank_; }

 private:
  std::size_t rank_;
};

}  // namespace residua
