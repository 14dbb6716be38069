#include "residua/gf2n/paper/routines.hpp"

#include <cstddef>
#include <utility>

#include "residua/core/error.hpp"
#include "residua/gf2n/detail/default_terms.hpp"
#include "residua/gf2n/field.hpp"
#include "residua/gf2n/paper/inverse.hpp"
#include "residua/gf2n/paper/shift_xor_field.hpp"

namespace residua::gf2n::paper {
namespace {

template <class Field>
class RoutinesOf final : public Routines {
 public:
  explicit RoutinesOf(Field field) : field_(std::move(field)) {}

  bool invert(Method method, MatrixIn<std::uint32_t> a,
              MatrixOut<std::uint32_t> out) const override {
    if (method == Method::plain || method == Method::reciprocal) {
      return invert_plainly(field_, a, out, method == Method::reciprocal);
    }
    return method == Method::fractions ? invert_by_fractions(field_, a, out)
                                       : invert_by_batch(field_, a, out);
  }

  void multiply(Operands a, Operands b, std::span<std::uint32_t> out) const override {
    for (std::size_t i = 0; i < out.size(); ++i) {
      out[i] = field_.multiply(a[i], b[i]);
    }
  }

  void divide(Operands a, Operands b, std::span<std::uint32_t> out) const override {
    for (std::size_t i = 0; i < out.size(); ++i) {
      out[i] = field_.divide(a[i], b[i]);
    }
  }

 private:
  Field field_;
};

template <class Field>
std::unique_ptr<const Routines> routines_of(Field field) {
  return std::make_unique<const RoutinesOf<Field>>(std::move(field));
}

template <int Bits = least_bits>
std::unique_ptr<const Routines> fixed_routines(int bits, bool branch_free) {
  if constexpr (Bits < most_bits) {
    if (bits != Bits) {
      return fixed_routines<Bits + 1>(bits, branch_free);
    }
  }
  return routines_of(FixedField<Bits, detail::default_terms[Bits - 1]>{{}, branch_free});
}

bool is_compiled(Arithmetic arithmetic) {
  return arithmetic == Arithmetic::fixed || arithmetic == Arithmetic::branch_free;
}

}  // namespace

bool covers(Arithmetic arithmetic, const FieldPolynomial& polynomial) {
  return polynomial.degree >= least_bits && polynomial.degree <= most_bits &&
         (!is_compiled(arithmetic) || polynomial == default_polynomial(polynomial.degree));
}

std::unique_ptr<const Routines> make_routines(Arithmetic arithmetic,
                                              const FieldPolynomial& polynomial) {
  detail::require_irreducible(polynomial);
  if (!covers(arithmetic, polynomial)) {
    throw InvalidInput("the thesis's methods do not cover the polynomial " + to_string(polynomial) +
                       ": they need 2 to 32 bits, and the fixed form the default polynomial");
  }
  if (is_compiled(arithmetic)) {
    return fixed_routines(polynomial.degree, arithmetic == Arithmetic::branch_free);
  }
  return arithmetic == Arithmetic::run_time ? routines_of(RunTimeField{{Modulus(polynomial)}})
                                            : routines_of(BinaryField<std::uint32_t>(polynomial));
}

}  // namespace residua::gf2n::paper
