#include "residua/poly/paper/subresultant.hpp"

#include <algorithm>
#include <utility>

namespace residua::paper {

SubresultantProbe::Outcome SubresultantProbe::run(const IntegerPolynomial& u,
                                                  const IntegerPolynomial& v, std::size_t j,
                                                  const std::function<bool()>& cancelled) {
  work_ = 0;
  if (cancelled()) {
    return Outcome::cancelled;
  }
  fill(u, v, j);
  const mpz_class* last_pivot = nullptr;
  std::size_t power = columns_;
  for (std::size_t rank = 0; rank < rows_.size(); ++rank) {
    do {
      if (power < rows_.size() - rank) {
        return Outcome::dependent;  // fewer columns are left than rows
      }
    } while (!raise_pivot(rank, --power));
    for (std::size_t i = rank + 1; i < rows_.size(); ++i) {
      if (cancelled()) {
        return Outcome::cancelled;
      }
      update_row(rows_[i], rows_[rank], power, last_pivot);
    }
    last_pivot = &rows_[rank][power];
  }
  last_power_ = power;
  return Outcome::independent;
}

std::vector<mpz_class> SubresultantProbe::last_row() const {
  return {rows_.back(), rows_.back() + last_power_ + 1};
}

void SubresultantProbe::fill(const IntegerPolynomial& u, const IntegerPolynomial& v,
                             std::size_t j) {
  columns_ = u.degree() + v.degree() - j;
  entries_.resize(std::max(entries_.size(), (columns_ - j) * columns_));
  rows_.clear();
  for (const auto& [source, other] : {std::pair{&u, &v}, std::pair{&v, &u}}) {
    const std::vector<mpz_class>& coefficients = source->coefficients();
    for (std::size_t shift = other->degree() - j; shift-- > 0;) {
      mpz_class* const row = &entries_[rows_.size() * columns_];
      std::fill(row, row + shift, 0);
      std::fill(std::copy(coefficients.begin(), coefficients.end(), row + shift), row + columns_,
                0);
      rows_.push_back(row);
    }
  }
}

/// Moves to position `rank` the first row from there on that has the term x^power, if any has.
bool SubresultantProbe::raise_pivot(std::size_t rank, std::size_t power) {
  const auto found = std::find_if(rows_.begin() + rank, rows_.end(),
                                  [power](const mpz_class* row) { return row[power] != 0; });
  if (found == rows_.end()) {
    return false;
  }
  std::swap(rows_[rank], *found);
  return true;
}

/// Bareiss's step: row = (pivot * row - row[power] * pivot_row) / last_pivot, below x^power.
void SubresultantProbe::update_row(mpz_class* row, const mpz_class* pivot_row, std::size_t power,
                                   const mpz_class* last_pivot) {
  const mpz_srcptr pivot = pivot_row[power].get_mpz_t();
  const mpz_srcptr factor = row[power].get_mpz_t();
  const mpz_ptr product = product_.get_mpz_t();
  for (std::size_t k = 0; k < power; ++k) {
    const mpz_ptr entry = row[k].get_mpz_t();
    const mpz_srcptr above = pivot_row[k].get_mpz_t();
    const std::size_t work = mpz_size(pivot) * mpz_size(entry) + mpz_size(factor) * mpz_size(above);
    if (work == 0) {
      continue;
    }
    work_ += work;
    mpz_mul(product, pivot, entry);
    mpz_submul(product, factor, above);
    if (last_pivot == nullptr) {
      mpz_set(entry, product);
    } else {
      mpz_divexact(entry, product, last_pivot->get_mpz_t());
    }
  }
}

}  // namespace residua::paper
