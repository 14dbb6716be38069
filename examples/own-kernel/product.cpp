#include <residua/workloads.hpp>

using namespace residua::bench;

/// The kernel to measure. Its sums fit 64 bits if p is below 2^16.
ResidueMatrix multiply(const ResidueMatrix& a, const ResidueMatrix& b, std::uint64_t p) {
  ResidueMatrix c(a.rows(), b.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t k = 0; k < a.cols(); ++k) {
      for (std::size_t j = 0; j < b.cols(); ++j) {
        c(i, j) += a(i, k) * b(k, j);
      }
    }
  }
  for (std::uint64_t& entry : c) {
    entry %= p;
  }
  return c;
}

Job<ResidueMatrix> my_product(const ModpProductInput& input, const residua::Context& /*context*/) {
  if (input.p >= 1 << 16) {
    throw Unsupported("this kernel needs a prime below 2^16");
  }
  return job_of([&input] { return multiply(input.a, input.b, input.p); });
}

const Plugin product_plugin([](Registry& registry) {
  registry.add(problems::modp_matmul.candidate("mine", "one reduction for each entry", my_product));
});
