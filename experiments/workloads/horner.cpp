#include "baselines/available.hpp"
#include "baselines/flint/eigen.hpp"
#include "baselines/ntl/eigen.hpp"
#include "experiments/workloads/problem.hpp"
#include "experiments/workloads/support/data_bytes.hpp"
#include "experiments/workloads/support/eigen_checks.hpp"
#include "experiments/workloads/support/eigen_input.hpp"
#include "experiments/workloads/support/matrix_input.hpp"
#include "residua/eigen/detail/charpoly.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"
#include "residua/eigen/paper/parallel_horner.hpp"

namespace residua::bench {
namespace {

struct Input : baselines::HornerInput {
  paper::Blocks blocks;
};

Input generate(const Point& point, Random& random) {
  FactoredMatrix factored = factored_matrix(point, random);
  const bool is_irreducible = factored.factors.size() == 1 && factored.factors[0].multiplicity == 1;
  const std::size_t size = factored.matrix.rows();
  const auto cut = point.text("partition") == "even" ? paper::even_blocks : paper::tapered_blocks;
  Input input;
  input.f = is_irreducible ? factored.factors[0].polynomial : detail::charpoly(factored.matrix, {});
  input.matrix = std::move(factored.matrix);
  input.seed = detail::unit_vector(size, 0);
  input.blocks = cut(size, point.integer("blocks"));
  return input;
}

Job<IntegerMatrix> fast(const Input& input, const Context& context) {
  return job_of([&] {
    return detail::MatrixHorner(input.matrix, context.threads)
        .sequence(input.f, input.seed, context.threads);
  });
}

Job<IntegerMatrix> plain(const Input& input, const Context& context) {
  return job_of(
      [&] { return detail::horner_sequence(input.matrix, input.f, input.seed, context.threads); });
}

Job<IntegerMatrix> sequential(const Input& input, const Context& /*context*/) {
  return job_of([&] { return detail::horner_sequence(input.matrix, input.f, input.seed); });
}

Job<IntegerMatrix> parallel(const Input& input, const Context& context) {
  return job_of([&, powers = paper::block_powers(input.matrix, input.blocks, {context.threads})] {
    return paper::parallel_horner(input.matrix, input.f, input.seed, input.blocks, powers, context);
  });
}

Job<IntegerMatrix> parallel_with_power(const Input& input, const Context& context) {
  return job_of([&] {
    const paper::Powers powers = paper::block_powers(input.matrix, input.blocks, context);
    return paper::parallel_horner(input.matrix, input.f, input.seed, input.blocks, powers, context);
  });
}

/// Two answers, a copy for the verifier, and what finding the polynomial takes.
double memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  return 2 * bytes.matrix + bytes.images + 3 * bytes.sequence;
}

/// A power, its square root, and the residues of both.
double memory_with_power(const Point& point) {
  return memory(point) + 4 * eigen_bytes(point).full_power / point.integer("blocks");
}

double bytes_of(const Input& input, const IntegerMatrix& sequence) {
  return data_bytes(input.matrix) + data_bytes(input.f) + data_bytes(sequence);
}

std::vector<Implementation> implementations() {
  const Problem<Input, IntegerMatrix> problem{
      generate,
      [](const Input& input, const IntegerMatrix& sequence, std::size_t /*runs*/) {
        return verify_horner(input, sequence);
      },
      bytes_of};
  std::vector<Implementation> all = {
      problem.fast_path("a product of digit matrices and a carry pass for each step", fast),
      problem.paper("sequential", "equation 11, on one thread", sequential),
      problem.paper("parallel", "Algorithm 2, given the powers of the matrix", parallel),
      problem.paper("parallel-with-power", "Algorithm 2 and the powers", parallel_with_power),
      problem.baseline("gmp", "mpz_addmul, with the rows spread over the threads", plain),
      problem.baseline("ntl", "NTL::MulAddTo, with the rows spread over the threads",
                       baselines::ntl::horner),
      problem.baseline("flint", "fmpz_mat_mul, or fmpz_mat_mul_fmpz_vec for large sizes",
                       RESIDUA_FLINT(baselines::flint::horner)),
  };
  for (Implementation& implementation : all) {
    implementation.projects = implementation.name == "parallel";
    implementation.memory =
        implementation.name.starts_with("parallel") ? memory_with_power : memory;
  }
  return all;
}

Workload make_workload() {
  std::vector<Parameter> parameters = eigen_parameters();
  parameters.push_back(blocks_parameter(2));
  parameters.push_back({.name = "partition",
                        .help = "tapered makes the later blocks half as long",
                        .kind = Parameter::Kind::choice,
                        .effect = Parameter::Effect::setting,
                        .choices = {"even", "tapered"},
                        .fallback = [](const Point& /*point*/) { return "even"; }});
  return {.name = "horner",
          .help =
              "all vectors of Horner's rule for a matrix, its characteristic polynomial and "
              "the first unit vector",
          .parameters = std::move(parameters),
          .implementations = implementations(),
          .phases = {"power", "partial_sums", "block_ends", "completion"},
          .counters = {"model_speedup", "critical_products", allowance_counter},
          .check = check_square_matrix};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
