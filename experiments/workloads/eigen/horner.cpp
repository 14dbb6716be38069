#include "experiments/workloads/eigen/checks.hpp"
#include "experiments/workloads/eigen/input.hpp"
#include "experiments/workloads/integers/allocation.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/eigen/detail/charpoly.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"
#include "residua/eigen/paper/parallel_horner.hpp"

namespace residua::bench {
namespace {

HornerInput horner_input(const Point& point, Random& random) {
  FactoredMatrix factored = factored_matrix(point, random);
  const bool is_irreducible = factored.factors.size() == 1 && factored.factors[0].multiplicity == 1;
  const std::size_t size = factored.matrix.rows();
  HornerInput input;
  input.f = is_irreducible ? factored.factors[0].polynomial : detail::charpoly(factored.matrix, {});
  input.matrix = std::move(factored.matrix);
  input.seed = detail::unit_vector(size, 0);
  return input;
}

Job<IntegerMatrix> fast_horner(const HornerInput& input, const Context& context) {
  return job_of([&] {
    return detail::MatrixHorner(input.matrix, context.threads)
        .sequence(input.f, input.seed, context.threads);
  });
}

Job<IntegerMatrix> sequential(const HornerInput& input, const Context& /*context*/) {
  return job_of([&] { return detail::horner_sequence(input.matrix, input.f, input.seed); });
}

paper::Blocks blocks_at(const HornerInput& input, const Point& point) {
  const auto cut = point.text("partition") == "even" ? paper::even_blocks : paper::tapered_blocks;
  return cut(input.matrix.rows(), point.integer("blocks"));
}

Job<IntegerMatrix> parallel(const HornerInput& input, const Point& point, const Context& context) {
  const paper::Blocks blocks = blocks_at(input, point);
  return job_of([&, blocks, powers = paper::block_powers(input.matrix, blocks, {context.threads})] {
    return paper::parallel_horner(input.matrix, input.f, input.seed, blocks, powers, context);
  });
}

Job<IntegerMatrix> parallel_with_power(const HornerInput& input, const Point& point,
                                       const Context& context) {
  return job_of([&, blocks = blocks_at(input, point)] {
    const paper::Powers powers = paper::block_powers(input.matrix, blocks, context);
    return paper::parallel_horner(input.matrix, input.f, input.seed, blocks, powers, context);
  });
}

/// Two answers, a copy for the verifier, and what finding the polynomial takes.
double horner_memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  return 2 * bytes.matrix + bytes.images + 3 * bytes.sequence;
}

/// A power, its square root, and the residues of both.
double memory_with_power(const Point& point) {
  return horner_memory(point) + 4 * eigen_bytes(point).full_power / point.integer("blocks");
}

double bytes_of(const HornerInput& input, const IntegerMatrix& sequence) {
  return data_bytes(input.matrix) + data_bytes(input.f) + data_bytes(sequence);
}

std::vector<Implementation> implementations() {
  const auto& problem = problems::horner;
  std::vector<Implementation> all = {
      fast_path(problem, "a product of digit matrices and a carry pass for each step", fast_horner),
      of_paper(problem, "sequential", "equation 11, on one thread", sequential),
      of_paper_at_point(problem, "parallel", "Algorithm 2, given the powers of the matrix",
                        parallel),
      of_paper_at_point(problem, "parallel-with-power", "Algorithm 2 and the powers",
                        parallel_with_power),
      allocation_limit(
          problem,
          [](const HornerInput& input) {
            return detail::MatrixHorner(input.matrix, 1).sequence(input.f, input.seed, 1);
          }),
  };
  for (Implementation& implementation : all) {
    implementation.projects = implementation.name == "parallel";
    implementation.memory =
        implementation.name.starts_with("parallel") ? memory_with_power : nullptr;
  }
  return all;
}

void add_horner(Registry& registry) {
  std::vector<Parameter> parameters = square_matrix_parameters();
  parameters.push_back(blocks_parameter(2));
  parameters.push_back({.name = "partition",
                        .help = "tapered makes the later blocks half as long",
                        .kind = Parameter::Kind::choice,
                        .effect = Parameter::Effect::setting,
                        .choices = {"even", "tapered"},
                        .fallback = [](const Point& /*point*/) { return "even"; }});
  registry.add(Workload{
      .name = problems::horner.workload,
      .help = "all vectors of Horner's rule for a matrix, its characteristic polynomial and "
              "the first unit vector",
      .parameters = std::move(parameters),
      .implementations = implementations(),
      .phases = {"power", "partial_sums", "block_ends", "completion"},
      .counters = {"model_speedup", "critical_products", allowance_counter},
      .check = check_square_matrix,
      .memory = horner_memory});
}

const Plugin horner_plugin(add_horner);

}  // namespace

const Problem<HornerInput, IntegerMatrix> problems::horner = {
    "horner", horner_input, after_any_runs<verify_horner>, damage, bytes_of};

}  // namespace residua::bench
