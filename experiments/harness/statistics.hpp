#pragma once

#include <optional>
#include <vector>

namespace residua::bench {

struct Interval {
  double low;
  double high;
};

/// A median with its 95% confidence interval, of which a single value gives none.
struct Estimate {
  double median;
  std::optional<Interval> interval;
};

/// From six values on, the interval comes from order statistics and assumes no distribution.
/// Fewer cannot reach 95% that way, and get Student's t on their logarithms. Requires a value.
Estimate estimate_median(std::vector<double> values);

/// The ratio of two independent sets of positive values: the median of all quotients (Hodges and
/// Lehmann) with the interval of the Mann-Whitney test, or for sets too small for that test, the
/// quotient of their own intervals.
Estimate estimate_ratio(const std::vector<double>& numerators,
                        const std::vector<double>& denominators);

/// Whether these times of a slow call are close enough that more would not be worth the wait.
bool is_precise_enough(const std::vector<double>& seconds);

}  // namespace residua::bench
