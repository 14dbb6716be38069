#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "experiments/workloads/gf2n/binary_field.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/bench.hpp"
#include "residua/gf2n/paper/routines.hpp"

/// The methods of Miyamoto's thesis, as parameters and jobs of workloads.
namespace residua::bench {

/// The parameter `arithmetic`, and its value at a point.
Parameter arithmetic_parameter();
gf2n::paper::Arithmetic arithmetic_of(const Point& point);

/// The parameter `bits`, within the thesis's range, and the thesis's polynomial at a point.
Parameter thesis_bits_parameter();
gf2n::FieldPolynomial thesis_polynomial(const Point& point);

/// Throws Unsupported if the arithmetic does not cover the field.
Job<BinaryEntries> thesis_inverse(gf2n::paper::Arithmetic arithmetic, gf2n::paper::Method method,
                                  const BinaryMatrix& a);

/// Products and quotients of elements, each independent of the others. The operands lie in memory
/// behind a virtual call, so no compiler can fold them.
class ElementOperations {
 public:
  /// Of random elements other than 0, in the point's arithmetic and field.
  ElementOperations(const Point& point, Random& random, std::size_t products,
                    std::size_t quotients);

  /// Makes these the operands of every operation.
  void set_operands(std::uint32_t a, std::uint32_t b);

  /// Makes the later operations repeat the operands of the first `pairs`.
  void repeat_operands(std::size_t pairs);

  void run();
  bool verify() const;
  void damage_result(Damage where) { damage(results_, where); }

  /// The products, and then the quotients.
  const std::vector<std::uint32_t>& results() const { return results_; }

 private:
  gf2n::FieldPolynomial polynomial_;
  std::unique_ptr<const gf2n::paper::Routines> routines_;
  std::size_t products_;
  std::vector<std::uint32_t> left_;
  std::vector<std::uint32_t> right_;
  std::vector<std::uint32_t> results_;
};

}  // namespace residua::bench
