#include <algorithm>
#include <string>
#include <utility>

#include "experiments/workloads/modn/checks.hpp"
#include "experiments/workloads/modn/input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/modn/linalg.hpp"

namespace residua::bench {
namespace {

bool verify_modn_determinant(const ModnInput& input, const mpz_class& found) {
  return found == input.determinant;
}

bool verify_modn_rank(const ModnInput& input, std::size_t found) {
  return found == input.rank;
}

void damage_residue(mpz_class& residue, Damage /*where*/) {
  residue ^= 1;
}

/// A trivial nullspace has no number to change, so it gains a vector.
void damage_modn_basis(IntegerMatrix& basis, Damage where) {
  if (basis.size() == 0) {
    basis = IntegerMatrix(basis.rows(), 1);
  }
  damage(basis, where);
}

template <class Answer>
double modn_bytes(const ModnInput& input, const Answer& answer) {
  return data_bytes(input.a) + data_bytes(input.b) + data_bytes(answer);
}

void check_modn_ranked(const Point& point) {
  ring_of(point).require_field("this workload");
  if (point.integer("rank") > std::min(point.integer("rows"), point.integer("cols"))) {
    throw InvalidInput("`rank` is " + point.text("rank") + ", but the matrix is only " +
                       point.text("rows") + " by " + point.text("cols"));
  }
}

/// The workload whose fast path is compute(ring, a, context) or compute(ring, a, b, context).
template <class Answer, class Compute>
Workload modn_workload(const Problem<ModnInput, Answer>& problem, Compute* compute,
                       std::string help, std::vector<Parameter> parameters,
                       std::function<void(const Point&)> check = ring_of) {
  const auto make = [compute](const ModnInput& input, const Context& context) {
    return job_of([compute, &input, &context, ring = modn::ResidueRing(input.modulus)] {
      if constexpr (requires { compute(ring, input.a, context); }) {
        return compute(ring, input.a, context);
      } else {
        return compute(ring, input.a, input.b, context);
      }
    });
  };
  return {.name = problem.workload,
          .help = std::move(help),
          .parameters = std::move(parameters),
          .implementations = {fast_path(problem, "blocked products on words or primes", make)},
          .counters = {allowance_counter},
          .check = std::move(check)};
}

void add_modn_workloads(Registry& registry) {
  const std::vector<Parameter> square = modn_square_parameters();
  const std::vector<Parameter> ranked = modn_ranked_parameters();
  std::vector<Parameter> system = square;
  system.push_back(
      {.name = "sides", .help = "right-hand sides", .max = 1 << 14, .fallback = [](const Point&) {
         return "1";
       }});
  registry.add(modn_workload(problems::modn_matmul, modn::multiply,
                             "the product of two random square matrices modulo any number",
                             {square.front(), any_modulus_parameter()}));
  registry.add(modn_workload(problems::modn_inverse, modn::inverse,
                             "the inverse of a matrix modulo any number", square));
  registry.add(modn_workload(problems::modn_solve, modn::solve,
                             "the solution of an invertible system modulo any number", system));
  registry.add(modn_workload(problems::modn_determinant, modn::determinant,
                             "the determinant of a matrix modulo any number", square));
  registry.add(modn_workload(problems::modn_rank, modn::rank,
                             "the rank of a matrix modulo a prime of any size", ranked,
                             check_modn_ranked));
  registry.add(modn_workload(problems::modn_rref, modn::reduced_echelon_form,
                             "the reduced row echelon form modulo a prime of any size", ranked,
                             check_modn_ranked));
  registry.add(modn_workload(problems::modn_nullspace, modn::nullspace,
                             "a basis of the nullspace modulo a prime of any size", ranked,
                             check_modn_ranked));
}

const Plugin modn_linalg_plugin(add_modn_workloads);

}  // namespace

const Problem<ModnInput, IntegerMatrix> problems::modn_matmul = {
    "modn-matmul", modn_factors, after_any_runs<verify_modn_product>, damage, modn_bytes};
const Problem<ModnInput, IntegerMatrix> problems::modn_inverse = {
    "modn-inverse", modn_invertible, after_any_runs<verify_modn_inverse>, damage, modn_bytes};
const Problem<ModnInput, IntegerMatrix> problems::modn_solve = {
    "modn-solve", modn_invertible, after_any_runs<verify_modn_solution>, damage, modn_bytes};
const Problem<ModnInput, mpz_class> problems::modn_determinant = {
    "modn-determinant", modn_of_any_determinant, after_any_runs<verify_modn_determinant>,
    damage_residue, modn_bytes};
const Problem<ModnInput, std::size_t> problems::modn_rank = {
    "modn-rank", modn_of_rank, after_any_runs<verify_modn_rank>, damage, modn_bytes};
const Problem<ModnInput, IntegerMatrix> problems::modn_rref = {
    "modn-rref", modn_of_rank, after_any_runs<verify_modn_echelon_form>, damage, modn_bytes};
const Problem<ModnInput, IntegerMatrix> problems::modn_nullspace = {
    "modn-nullspace", modn_of_rank, after_any_runs<verify_modn_nullspace>, damage_modn_basis,
    modn_bytes};

}  // namespace residua::bench
