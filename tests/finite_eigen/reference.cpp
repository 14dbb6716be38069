#include "tests/finite_eigen/reference.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace residua::test {
namespace {

Terms leibniz_charpoly(const SlowField& field, const WideMatrix& a) {
  const std::size_t size = a.rows();
  std::vector<std::size_t> order(size);
  std::iota(order.begin(), order.end(), 0);
  Terms sum(size + 1);
  do {
    Terms term = {1};
    for (std::size_t i = 0; i < size; ++i) {
      const auto inversions = std::count_if(order.begin(), order.begin() + i,
                                            [&](std::size_t j) { return j > order[i]; });
      term = field.multiply(term, {field.negate(a(i, order[i])), order[i] == i ? 1U : 0U});
      term = field.multiply(term, {inversions % 2 == 0 ? 1 : field.negate(1)});
    }
    for (std::size_t k = 0; k <= size; ++k) {
      sum[k] = field.add(sum[k], term[k]);
    }
  } while (std::ranges::next_permutation(order).found);
  return sum;
}

Wide reciprocal(const SlowField& field, Wide a) {
  Wide result = 1;
  for (Wide exponent = field.order() - 2; exponent != 0; exponent >>= 1) {
    result = (exponent & 1) != 0 ? field.multiply(result, a) : result;
    a = field.multiply(a, a);
  }
  return result;
}

WideMatrix product_of(const SlowField& field, const WideMatrix& a, const WideMatrix& b) {
  WideMatrix c(a.rows(), b.cols());
  for (std::size_t i = 0; i < c.rows(); ++i) {
    for (std::size_t j = 0; j < c.cols(); ++j) {
      for (std::size_t k = 0; k < a.cols(); ++k) {
        c(i, j) = field.add(c(i, j), field.multiply(a(i, k), b(k, j)));
      }
    }
  }
  return c;
}

/// Each row has the entries of a combination of powers, and then its coefficients.
Terms first_relation(const SlowField& field, const WideMatrix& a) {
  std::vector<std::pair<std::size_t, Terms>> pivot_rows;
  for (WideMatrix power = WideMatrix::identity(a.rows());; power = product_of(field, power, a)) {
    Terms row(power.begin(), power.end());
    row.resize(a.size() + pivot_rows.size());
    row.push_back(1);
    for (const auto& [pivot, other] : pivot_rows) {
      const Wide factor = field.negate(row[pivot]);
      for (std::size_t j = 0; j < other.size(); ++j) {
        row[j] = field.add(row[j], field.multiply(factor, other[j]));
      }
    }
    const std::size_t pivot =
        std::ranges::find_if(row, [](Wide entry) { return entry != 0; }) - row.begin();
    if (pivot >= a.size()) {
      return {row.begin() + a.size(), row.end()};
    }
    pivot_rows.emplace_back(pivot, field.multiply(row, {reciprocal(field, row[pivot])}));
  }
}

}  // namespace

Wide SlowField::order() const {
  return is_binary ? Wide{1} << std::bit_width(static_cast<std::uint64_t>(modulus >> 1)) : modulus;
}

Wide SlowField::add(Wide a, Wide b) const {
  return is_binary ? std::min(a ^ b, a ^ b ^ modulus) : std::min(a + b, a + b - modulus);
}

Wide SlowField::negate(Wide a) const {
  return is_binary || a == 0 ? a : modulus - a;
}

Wide SlowField::multiply(Wide a, Wide b) const {
  if (!is_binary && modulus >> 64 == 0) {
    return a * b % modulus;
  }
  Wide sum = 0;
  for (; a != 0; a >>= 1) {
    sum = (a & 1) != 0 ? add(sum, b) : sum;
    b = is_binary ? add(b << 1, 0) : add(b, b);
  }
  return sum;
}

Terms SlowField::multiply(const Terms& f, const Terms& g) const {
  Terms product(f.size() + g.size() - 1);
  for (std::size_t i = 0; i < f.size(); ++i) {
    for (std::size_t j = 0; j < g.size(); ++j) {
      product[i + j] = add(product[i + j], multiply(f[i], g[j]));
    }
  }
  return product;
}

Wide SlowField::random_element(std::mt19937_64& random) const {
  const Wide high = random();
  return (high << 64 | random()) % order();
}

Example by_definition(const SlowField& field, const WideMatrix& a) {
  return {a, leibniz_charpoly(field, a), first_relation(field, a)};
}

Example companions(const SlowField& field, const std::vector<std::size_t>& degrees,
                   bool is_nilpotent, std::mt19937_64& random) {
  const std::size_t size = std::reduce(degrees.begin(), degrees.end());
  Example example = {WideMatrix(size, size), {1}, {1}};
  for (const std::size_t degree : degrees) {
    Terms factor(degree + 2 - example.minimal.size(), 1);
    std::generate(factor.begin(), factor.end() - 1,
                  [&] { return is_nilpotent ? 0 : field.random_element(random); });
    example.minimal = field.multiply(example.minimal, factor);
    const std::size_t first = example.characteristic.size() - 1;
    for (std::size_t i = 0; i < degree; ++i) {
      example.a(first + degree - 1, first + i) = field.negate(example.minimal[i]);
      if (i > 0) {
        example.a(first + i - 1, first + i) = 1;
      }
    }
    example.characteristic = field.multiply(example.characteristic, example.minimal);
  }
  return example;
}

void conjugate(const SlowField& field, WideMatrix& a, std::size_t steps, std::mt19937_64& random) {
  const std::size_t size = a.rows();
  for (std::size_t step = 0; size > 1 && step < steps; ++step) {
    const std::size_t target = random() % size;
    const std::size_t source = (target + 1 + random() % (size - 1)) % size;
    // A short factor keeps the schoolbook products quick.
    const Wide factor = 1 + random() % std::min<Wide>(field.order() - 1, 7);
    for (std::size_t j = 0; j < size; ++j) {
      a(target, j) = field.add(a(target, j), field.multiply(factor, a(source, j)));
    }
    for (std::size_t i = 0; i < size; ++i) {
      a(i, source) = field.add(a(i, source), field.negate(field.multiply(factor, a(i, target))));
    }
  }
}

}  // namespace residua::test
