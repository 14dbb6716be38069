#include "experiments/workloads/integers/allocation.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/linalg/checks.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/linalg.hpp"

namespace residua::bench {
namespace {

ProductInput two_matrices(const Point& point, Random& random) {
  return {square_matrix(point, random), square_matrix(point, random)};
}

bool verify_matmul(const ProductInput& input, const RationalMatrix& c) {
  return verify_rational_product(input.a, input.b, c);
}

RationalMatrix product_of(const ProductInput& input) {
  return multiply(input.a, input.b);
}

Job<RationalMatrix> fast_matmul(const ProductInput& input, const Context& context) {
  return job_of([&] { return multiply(input.a, input.b, context); });
}

void add_rational_matmul(Registry& registry) {
  registry.add(
      Workload{.name = problems::matmul.workload,
               .help = "the exact product of two square matrices; a file gives both",
               .parameters = square_matrix_parameters(Entries::fractions),
               .implementations = {fast_path(problems::matmul,
                                             "the fastest of the library's methods", fast_matmul),
                                   allocation_limit(problems::matmul, product_of)},
               .check = check_square_matrix});
}

const Plugin rational_matmul_plugin(add_rational_matmul);

}  // namespace

const Problem<ProductInput, RationalMatrix> problems::matmul = {
    "matmul", two_matrices, after_any_runs<verify_matmul>, damage};

}  // namespace residua::bench
