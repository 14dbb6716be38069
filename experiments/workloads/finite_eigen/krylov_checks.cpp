#include "experiments/workloads/finite_eigen/krylov_checks.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace residua::bench {
namespace {

using Column = std::vector<std::uint64_t>;
using Square = Matrix<std::uint64_t>;

Column image_of(const PlainField& field, const Square& a, const Column& v) {
  Column image(v.size());
  for (std::size_t i = 0; i < v.size(); ++i) {
    image[i] = field.dot(&a(i, 0), v.data(), v.size());
  }
  return image;
}

FieldCoefficients product_of(const PlainField& field, const FieldCoefficients& f,
                             const FieldCoefficients& g) {
  FieldCoefficients product(f.size() + g.size() - 1);
  for (std::size_t i = 0; i < f.size(); ++i) {
    for (std::size_t j = 0; j < g.size(); ++j) {
      product[i + j] = field.add(product[i + j], field.multiply(f[i], g[j]));
    }
  }
  return product;
}

/// An invariant subspace, whose spanning vectors are the columns of L U by Doolittle's method.
class InvariantSpan {
 public:
  InvariantSpan(const PlainField& field, const Square& a)
      : field_(field),
        a_(a),
        lower_(a.rows(), a.rows()),
        upper_(a.rows(), a.rows()),
        rows_(a.rows()) {
    std::iota(rows_.begin(), rows_.end(), 0);
  }

  bool is_everything() const { return rank() == a_.rows(); }

  Column vector_outside() const {
    Column v(a_.rows());
    v[rows_[rank()]] = 1;
    return v;
  }

  /// Adds v, a v, a^2 v, ..., and returns the least f for which f(a) v was in the subspace before.
  FieldCoefficients absorb(Column v) {
    const std::size_t first = rank();
    Column x = reduced(v);
    while (append_if_independent(x)) {
      v = image_of(field_, a_, v);
      x = reduced(v);
    }
    FieldCoefficients f(rank() - first + 1, 1);
    for (std::size_t k = rank(); k-- > first;) {
      const std::uint64_t later = field_.dot(&upper_(k, k) + 1, &x[k] + 1, rank() - k - 1);
      x[k] = field_.multiply(field_.subtract(x[k], later), reciprocals_[k]);
      f[k - first] = field_.subtract(0, x[k]);
    }
    return f;
  }

 private:
  std::size_t rank() const { return reciprocals_.size(); }

  /// The coefficients of v on the columns of L, and then what is left of its other entries.
  Column reduced(const Column& v) const {
    Column x(v.size());
    for (std::size_t i = 0; i < x.size(); ++i) {
      x[i] = field_.subtract(v[rows_[i]],
                             field_.dot(&lower_(rows_[i], 0), x.data(), std::min(i, rank())));
    }
    return x;
  }

  bool append_if_independent(Column& x) {
    const std::size_t k = rank();
    const auto pivot = std::find_if(x.begin() + k, x.end(), [](auto entry) { return entry != 0; });
    if (pivot == x.end()) {
      return false;
    }
    std::swap(rows_[k], rows_[pivot - x.begin()]);
    std::swap(x[k], *pivot);
    reciprocals_.push_back(field_.inverse(x[k]));
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (i <= k) {
        upper_(i, k) = x[i];
      } else {
        lower_(rows_[i], k) = field_.multiply(x[i], reciprocals_[k]);
      }
    }
    return true;
  }

  const PlainField& field_;
  const Square& a_;
  Square lower_;
  Square upper_;
  /// The pivot rows in order, and then the others.
  std::vector<std::size_t> rows_;
  Column reciprocals_;
};

/// f(a) v by Horner's rule, for a monic f.
Column evaluated_on(const PlainField& field, const FieldCoefficients& f, const Square& a,
                    const Column& v) {
  Column sum = v;
  for (std::size_t power = f.size() - 1; power-- > 0;) {
    sum = image_of(field, a, sum);
    for (std::size_t i = 0; i < v.size(); ++i) {
      sum[i] = field.add(sum[i], field.multiply(f[power], v[i]));
    }
  }
  return sum;
}

}  // namespace

FieldCoefficients plain_charpoly(const PlainField& field, const Square& a) {
  FieldCoefficients f = {1};
  for (InvariantSpan span(field, a); !span.is_everything();) {
    f = product_of(field, f, span.absorb(span.vector_outside()));
  }
  return f;
}

FieldCoefficients plain_minpoly(const PlainField& field, const Square& a) {
  constexpr double wanted_bits = 32;
  Random random(a.rows());
  FieldCoefficients f = {1};
  Column v(a.rows());
  for (int passed = 0; f.size() <= a.rows() && passed * field.bits() <= wanted_bits;) {
    std::ranges::generate(v, [&] { return field.random_element(random); });
    const FieldCoefficients lacking = InvariantSpan(field, a).absorb(evaluated_on(field, f, a, v));
    f = product_of(field, f, lacking);
    passed = lacking.size() == 1 ? passed + 1 : 0;
  }
  return f;
}

}  // namespace residua::bench
