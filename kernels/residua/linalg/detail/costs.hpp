#pragma once

/// Rough running times, in processor cycles, by which a method is chosen. They need to be right
/// only within a factor of two. Measured by configs/peers/inverse-methods.yaml.
namespace residua::detail {

/// GMP's product of two integers of these numbers of limbs.
double multiplication_cycles(double left_limbs, double right_limbs);

struct MultimodularWork {
  /// The bound on the answer.
  double bits;
  double input_limbs;
  /// Products of residues for each prime.
  double products;
  double answer_entries;
};

double multimodular_cycles(const MultimodularWork& work);

}  // namespace residua::detail
