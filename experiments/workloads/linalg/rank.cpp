#include <algorithm>

#include "experiments/workloads/integers/elimination.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/linalg.hpp"

namespace residua::bench {
namespace {

/// A random matrix has its rank by construction. That of a file is found modulo two random primes.
RankInput rank_input(const Point& point, Random& random) {
  RankInput input{matrix_of_rank(point, random), 0};
  const auto modular_rank = [&] {
    return eliminate_modulo(input.matrix.numerators(), random_check_prime()).rank;
  };
  input.rank = point.has("file") ? std::max(modular_rank(), modular_rank()) : point.integer("rank");
  return input;
}

bool verify_rank(const RankInput& input, std::size_t found) {
  return found == input.rank;
}

Job<std::size_t> fast_rank(const RankInput& input, const Context& context) {
  return job_of([&] { return rank(input.matrix, context); });
}

void add_rank(Registry& registry) {
  registry.add(Workload{.name = problems::rank.workload,
                        .help = "the exact rank of a matrix of integers or fractions",
                        .parameters = ranked_matrix_parameters(Entries::fractions),
                        .implementations = {fast_path(
                            problems::rank, "the fastest of the library's methods", fast_rank)},
                        .check = check_ranked_matrix});
}

const Plugin rank_plugin(add_rank);

}  // namespace

const Problem<RankInput, std::size_t> problems::rank = {"rank", rank_input,
                                                        after_any_runs<verify_rank>, damage};

}  // namespace residua::bench
