#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace residua::bench {

/// How often a run with a `budget` consults a point's interval.
inline constexpr std::size_t max_looks = 3;

struct Interval {
  double low;
  double high;
};

/// A median with its 95% confidence interval, of which a single value gives none.
struct Estimate {
  double median;
  std::optional<Interval> interval;
};

/// The median of independent values. `looks` is 1 if their number was fixed beforehand, and
/// max_looks if the interval is consulted that often to decide whether to take more. Each look then
/// gets an equal part of the 5%, so the interval covers whichever look is the last.
///
/// From six values on, or seven with several looks, the interval comes from order statistics and
/// assumes no distribution. Fewer get Student's t on their logarithms. Requires a value.
Estimate estimate_median(std::vector<double> values, std::size_t looks = 1);

/// The median of the quotients of the first values, of the second values, and so on while both
/// sides have one. Requires positive values. The report's `pairs.py` has the same method.
Estimate estimate_ratio(const std::vector<double>& numerators,
                        const std::vector<double>& denominators, std::size_t looks = 1);

}  // namespace residua::bench
