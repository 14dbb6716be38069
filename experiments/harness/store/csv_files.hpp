#pragma once

#include <string>
#include <vector>

#include "experiments/harness/sample.hpp"
#include "experiments/harness/store/records.hpp"

/// The text of samples.csv and summary.csv.
namespace residua::bench {

/// Whether these files have such a column whatever the workload.
bool is_fixed_column(const std::string& name);

/// A row for each sample, by point and then by round.
std::string samples_text(const ExperimentRecord& record, const std::vector<Series>& all);
std::string sample_line(const ExperimentRecord& record, const Series& series, std::size_t index);

/// The series in the order of their first samples. Throws InvalidInput, naming `file` and the line.
std::vector<Series> parse_samples(const ExperimentRecord& record, const std::string& text,
                                  const std::string& file);

/// A row for each series, in the order of the plan.
std::string summary_text(const ExperimentRecord& record, std::vector<Series> all);

/// How the rows, their statuses or their numbers of samples differ from those in the text of a
/// stored summary; empty if they do not.
std::string difference_from_summary(const ExperimentRecord& record, const std::vector<Series>& all,
                                    const std::string& text, const std::string& file);

}  // namespace residua::bench
