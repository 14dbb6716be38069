#pragma once

#include <cstddef>
#include <vector>

#include "experiments/harness/sample.hpp"

/// How many samples a series gets. The number never depends on how well they agree, because an
/// interval that may stop as soon as it is narrow misses the truth too often.
namespace residua::bench {

/// The samples that each series of one point has at the first look: `repetitions`, or fewer if the
/// first sample of one of them shows a slow call.
std::size_t planned_samples(const std::vector<Series>& point, std::size_t repetitions);

/// The samples at a look, counting from 0, of a series that a claim has left undecided so far.
std::size_t samples_at_look(std::size_t planned, std::size_t look);

/// Whether the series has `wanted` samples, has failed, or is a projection that needs no more.
bool is_complete(const Series& series, std::size_t wanted);

}  // namespace residua::bench
