#include <utility>

#include "residua/io/formats/formats.hpp"
#include "residua/io/syntax/lead_in.hpp"
#include "residua/io/syntax/lists.hpp"
#include "residua/io/syntax/scalars.hpp"

namespace residua::io::detail {

std::optional<RationalMatrix> read_json(const Source& source) {
  // The notices wait until the text is known to be JSON.
  std::vector<std::string> notices;
  const Notify hold_back = [&](const std::string& notice) { notices.push_back(notice); };
  const std::span<const Line> lines = after_titles(source.lines, hold_back);
  const std::string_view line = lines.front().text;
  if (line.find('{') == line.npos) {
    return std::nullopt;
  }
  Scanner scanner(lines);
  skip_name(scanner, hold_back);
  if (!scanner.take("{") || !scanner.take("\"")) {
    return std::nullopt;
  }
  const std::string_view key = scanner.take_name();
  if (!scanner.take("\"") || !scanner.take(":")) {
    return std::nullopt;
  }
  for (const std::string& notice : notices) {
    source.notify(notice);
  }
  Table table;
  if (key == "matrix" && scanner.at_one_of("[")) {
    table = read_list(scanner, source.notify).table;
  } else if (key == "value" && !scanner.at_end() && !scanner.at_one_of(",;[]{})")) {
    table.rows.push_back({scanner.line(), {take_scalar(scanner)}});
  } else {
    scanner.fail("a JSON object must be {\"matrix\": [...]} or {\"value\": ...}, but this one has ",
                 excerpt(key), " with ", excerpt(scanner.line_ahead()));
  }
  scanner.expect("}");
  require_end(scanner);
  return to_matrix(std::move(table), source);
}

}  // namespace residua::io::detail
