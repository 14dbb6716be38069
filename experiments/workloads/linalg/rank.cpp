#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/linalg.hpp"

namespace residua::bench {
namespace {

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
