#include "experiments/harness/store/csv_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "experiments/harness/csv.hpp"
#include "experiments/harness/statistics.hpp"
#include "text/message.hpp"

namespace residua::bench {
namespace {

constexpr std::array<std::pair<const char*, std::optional<double> Sample::*>, 6> sample_fields = {
    {{"time_s", &Sample::seconds},
     {"cpu_s", &Sample::cpu_seconds},
     {"iterations", &Sample::iterations},
     {"peak_rss_bytes", &Sample::peak_bytes},
     {"items", &Sample::items},
     {"projected_s", &Sample::projected_seconds}}};

std::string format_cell(std::optional<double> value) {
  if (!value) {
    return {};
  }
  return *value == std::floor(*value) ? fmt::format("{:.0f}", *value)
                                      : fmt::format("{:.7g}", *value);
}

std::optional<double> value_of(const NamedValues& values, const std::string& name) {
  return values.contains(name) ? std::optional(values.at(name)) : std::nullopt;
}

/// Builds a row and its header together, so that they cannot disagree.
struct CsvRow {
  CsvRow(const ExperimentRecord& record, const Series& series, Status status) {
    for (const std::string& name : record.parameters) {
      add(name, series.point.has(name) ? series.point.text(name) : "");
    }
    add("implementation", series.implementation);
    add("status", status_name(status));
  }

  void add(const std::string& column, const std::string& cell) {
    if (contains(header, column)) {
      throw Error(fmt::format("the workload gives two columns the name '{}'", column));
    }
    header.push_back(column);
    cells.push_back(cell);
  }

  void add_estimate(const std::string& column, const std::string& prefix,
                    const std::vector<double>& values, std::size_t looks) {
    const Estimate estimate = values.empty() ? Estimate{} : estimate_median(values, looks);
    add(column, values.empty() ? "" : format_cell(estimate.median));
    add(prefix + "ci_low_s", estimate.interval ? format_cell(estimate.interval->low) : "");
    add(prefix + "ci_high_s", estimate.interval ? format_cell(estimate.interval->high) : "");
  }

  Names header;
  Names cells;
};

Series blank_series() {
  return {0, {}, "", {Sample{}}};
}

CsvRow sample_row(const ExperimentRecord& record, const Series& series, std::size_t index) {
  const Sample& sample = series.samples[index];
  CsvRow row(record, series, sample.status);
  row.add("repetition", std::to_string(index));
  for (const auto& [column, field] : sample_fields) {
    row.add(column, format_cell(sample.*field));
  }
  for (const std::string& name : record.phases) {
    row.add(name + "_s", format_cell(value_of(sample.phases, name)));
  }
  for (const std::string& name : record.counters) {
    row.add(name, format_cell(value_of(sample.counters, name)));
  }
  row.add("point", std::to_string(series.point_index));
  row.add("note", sample.note);
  return row;
}

CsvRow summary_row(const ExperimentRecord& record, Series series) {
  const Sample last = series.samples.back();
  // The times of an implementation that then failed are not to be trusted.
  if (!last.seconds && !last.projected_seconds) {
    series.samples.clear();
  }
  CsvRow row(record, series, last.status);
  row.add_estimate("median_s", "", series.values(&Sample::seconds), record.looks);
  const std::vector<double> peaks = series.values(&Sample::peak_bytes);
  row.add("peak_rss_bytes", peaks.empty() ? "" : format_cell(std::ranges::max(peaks)));
  for (const std::string& name : record.phases) {
    std::vector<double> seconds;
    for (const Sample& sample : series.samples) {
      if (sample.phases.contains(name)) {
        seconds.push_back(sample.phases.at(name));
      }
    }
    row.add_estimate(name + "_s", name + "_", seconds, record.looks);
  }
  for (const std::string& name : record.counters) {
    row.add(name, format_cell(value_of(last.counters, name)));
  }
  row.add("samples", std::to_string(series.samples.size()));
  row.add("items", format_cell(last.items));
  const std::vector<double> projected = series.values(&Sample::projected_seconds);
  row.add("projected_s", projected.empty() ? "" : format_cell(estimate_median(projected).median));
  row.add("note", last.note);
  return row;
}

/// `cells` is a map of a row's cells that are not empty.
Sample read_sample(const ExperimentRecord& record, const Node& cells) {
  const std::string& status = cells.at("status").text();
  Sample sample{text::at_place(cells.place, [&] { return parse_status(status); }),
                cells.text_or("note")};
  for (const auto& [column, field] : sample_fields) {
    if (const Node* cell = cells.find(column)) {
      sample.*field = cell->number();
    }
  }
  if (sample.status == Status::ok && cells.at("time_s").number() <= 0) {
    cells.at("time_s").expected("more than 0");
  }
  for (const std::string& name : record.phases) {
    if (const Node* cell = cells.find(name + "_s")) {
      sample.phases[name] = cell->number();
    }
  }
  for (const std::string& name : record.counters) {
    if (const Node* cell = cells.find(name)) {
      sample.counters[name] = cell->number();
    }
  }
  return sample;
}

}  // namespace

bool is_fixed_column(const std::string& name) {
  return contains(sample_row({}, blank_series(), 0).header, name) ||
         contains(summary_row({}, blank_series()).header, name);
}

std::string samples_text(const ExperimentRecord& record, const std::vector<Series>& all) {
  std::map<std::pair<std::size_t, std::size_t>, std::string> rounds;
  for (const Series& series : all) {
    for (std::size_t i = 0; i < series.samples.size(); ++i) {
      rounds[{series.point_index, i}] += sample_line(record, series, i);
    }
  }
  std::string text = csv_line(sample_row(record, blank_series(), 0).header);
  for (const auto& [round, lines] : rounds) {
    text += lines;
  }
  return text;
}

std::string sample_line(const ExperimentRecord& record, const Series& series, std::size_t index) {
  return csv_line(sample_row(record, series, index).cells);
}

std::vector<Series> parse_samples(const ExperimentRecord& record, const std::string& text,
                                  const std::string& file) {
  const CsvTable table = parse_csv(text, file);
  if (csv_line(table.header) != samples_text(record, {})) {
    throw InvalidInput(file + ":1: these are not the columns of this experiment");
  }
  std::vector<Series> all;
  std::map<std::pair<std::size_t, std::string>, std::size_t> positions;
  for (const CsvTable::Row& row : table.rows) {
    Node cells{Node::Kind::map, row.place};
    Point point;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (!row.cells[i].empty()) {
        cells.children.push_back({Node::Kind::text, row.place, table.header[i], row.cells[i]});
        if (i < record.parameters.size()) {
          point.values[table.header[i]] = row.cells[i];
        }
      }
    }
    const std::size_t index = cells.at("point").integer();
    const std::string& name =
        cells.at("implementation").one_of("implementation", record.implementations);
    const auto [position, is_new] = positions.emplace(std::pair(index, name), all.size());
    if (is_new) {
      all.push_back({index, point, name});
    }
    std::vector<Sample>& samples = all[position->second].samples;
    if (cells.at("repetition").text() != std::to_string(samples.size())) {
      cells.at("repetition").expected(std::to_string(samples.size()));
    }
    samples.push_back(read_sample(record, cells));
  }
  return all;
}

std::string summary_text(const ExperimentRecord& record, std::vector<Series> all) {
  const auto rank = [&](const Series& series) {
    return std::pair(series.point_index,
                     std::ranges::find(record.implementations, series.implementation));
  };
  std::ranges::sort(all, {}, rank);
  std::string text = csv_line(summary_row(record, blank_series()).header);
  for (Series& series : all) {
    text += csv_line(summary_row(record, std::move(series)).cells);
  }
  return text;
}

std::string difference_from_summary(const ExperimentRecord& record, const std::vector<Series>& all,
                                    const std::string& text, const std::string& file) {
  const CsvTable stored = parse_csv(text, file);
  const CsvTable found = parse_csv(summary_text(record, all), file);
  if (stored.header != found.header) {
    throw InvalidInput(file + ":1: these are not the columns of this experiment");
  }
  if (stored.rows.size() != found.rows.size()) {
    return fmt::format("it has {}, but {} has {}", counted(found.rows.size(), "row"), file,
                       stored.rows.size());
  }
  for (std::size_t i = 0; i < found.rows.size(); ++i) {
    for (const char* column : {"status", "samples"}) {
      const std::size_t j = std::ranges::find(found.header, column) - found.header.begin();
      if (found.rows[i].cells[j] != stored.rows[i].cells[j]) {
        return fmt::format("it gives {} = {} for the row that has {} in {}", column,
                           found.rows[i].cells[j], quote(stored.rows[i].cells[j]),
                           stored.rows[i].place);
      }
    }
  }
  return {};
}

}  // namespace residua::bench
