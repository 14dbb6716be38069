#include <algorithm>
#include <functional>
#include <memory>
#include <string>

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
                       const char* help, const std::vector<Parameter>& parameters,
                       const std::function<void(const Point&)>& check = ring_of) {
  const auto make = [compute](const ModnInput& input, const Context& context) {
    const auto answer = std::make_shared<Answer>();
    const auto run = [compute, answer, &input, &context, ring = modn::ResidueRing(input.modulus)] {
      // The answer of the last run would count towards the peak memory of this one.
      *answer = Answer();
      if constexpr (requires { compute(ring, input.a, context); }) {
        *answer = compute(ring, input.a, context);
      } else {
        *answer = compute(ring, input.a, input.b, context);
      }
    };
    return Job<Answer>{run, [answer] { return *answer; }};
  };
  return {.name = problem.workload,
          .help = help,
          .parameters = parameters,
          .implementations = {fast_path(problem, "blocked products on words or primes", make)},
          .counters = {allowance_counter},
          .check = check};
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
