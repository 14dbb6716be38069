#include "text/notation.hpp"

#include <algorithm>
#include <optional>

#include "text/message.hpp"
#include "text/number.hpp"
#include "text/text.hpp"

namespace residua::text {
namespace {

bool has(std::string_view cell, char mark) {
  return cell.find(mark) != cell.npos;
}

bool has_marks(std::string_view cell) {
  return has(cell, '.') || has(cell, ',') || has(cell, '\'');
}

/// Nothing if `cell` is not a number with this decimal mark.
std::optional<std::string> rewrite(std::string_view cell, char decimal) {
  const std::string_view group_marks = decimal == '.' ? ",'" : ".'";
  std::string plain(take_while(cell, [](char c) { return c == '+' || c == '-'; }));
  const std::string_view lead = take_while(cell, is_digit);
  plain += lead;
  while (take_one_of(cell, group_marks)) {
    const std::string_view group = take_while(cell, is_digit);
    if (lead.empty() || lead.size() > 3 || lead.front() == '0' || group.size() != 3) {
      return std::nullopt;
    }
    plain += group;
  }
  if (take_one_of(cell, {&decimal, 1})) {
    // "1." is how NumPy prints 1, but "1," is a number and a delimiter.
    if (decimal == ',' && !is_digits(cell.substr(0, 1))) {
      return std::nullopt;
    }
    plain += '.';
  }
  plain += cell;
  return is_plain_number(plain) ? std::optional(plain) : std::nullopt;
}

/// The first cell of a table that has some property.
struct Witness {
  std::optional<Place> place;
  std::string_view cell;

  void note(bool has_property, Place where, std::string_view text) {
    if (has_property && !place) {
      place = where;
      cell = text;
    }
  }
  explicit operator bool() const { return place.has_value(); }
  std::string describe() const { return concat(*place, ": ", excerpt(cell)); }
};

struct Evidence {
  Witness needs_point;
  Witness needs_comma;
  Witness open_comma;
  Witness open_point;
  Witness grouped_if_point;
  Witness grouped_if_comma;

  void weigh(Place place, std::string_view cell) {
    const bool fits_point = rewrite(cell, '.').has_value();
    const bool fits_comma = rewrite(cell, ',').has_value();
    needs_point.note(fits_point && !fits_comma, place, cell);
    needs_comma.note(fits_comma && !fits_point, place, cell);
    open_comma.note(fits_point && fits_comma && has(cell, ','), place, cell);
    open_point.note(fits_point && fits_comma && has(cell, '.'), place, cell);
    grouped_if_point.note(has(cell, ',') || has(cell, '\''), place, cell);
    grouped_if_comma.note(has(cell, '.') || has(cell, '\''), place, cell);
  }
};

}  // namespace

bool is_number(std::string_view cell) {
  return is_plain_number(cell) || rewrite(cell, '.') || rewrite(cell, ',');
}

bool may_group_by_commas(std::string_view cell) {
  return has(cell, ',') && rewrite(cell, '.');
}

std::string to_plain_notation(std::string_view cell, char decimal) {
  if (!has_marks(cell)) {
    return std::string(cell);
  }
  std::optional<std::string> plain = rewrite(cell, decimal);
  if (!plain) {
    refuse(excerpt(cell), " is not a number with a decimal ", decimal == '.' ? "point" : "comma");
  }
  return std::move(*plain);
}

char detect_decimal_mark(std::span<const Row> rows, std::size_t first_column,
                         std::optional<char> delimiter,
                         const std::function<void(const std::string&)>& notify) {
  Evidence found;
  for (const Row& row : rows) {
    for (std::size_t j = first_column; j < row.cells.size(); ++j) {
      if (has_marks(row.cells[j])) {
        found.weigh({row.line, j + 1}, row.cells[j]);
      }
    }
  }
  if (found.needs_point && found.needs_comma) {
    refuse(found.needs_comma.describe(), " has a decimal comma, but ", found.needs_point.describe(),
           " needs a decimal point; use one of them throughout");
  }
  if (found.open_comma && !found.needs_point && !found.needs_comma) {
    refuse(found.open_comma.describe(), " is ambiguous: pass --decimal comma if that is a decimal ",
           "comma, or --decimal point if it groups thousands");
  }
  // Spreadsheets separate by semicolons where a point groups thousands.
  if (delimiter == ';' && found.open_point && !found.needs_point && !found.needs_comma) {
    notify(concat(found.open_point.describe(), " is read as a decimal; --decimal point confirms ",
                  "that, and with --decimal comma the point groups thousands"));
  }
  const char decimal = found.needs_comma ? ',' : '.';
  if (const Witness& grouped = decimal == '.' ? found.grouped_if_point : found.grouped_if_comma) {
    notify(concat(grouped.describe(), " is read as ",
                  excerpt(to_plain_notation(grouped.cell, decimal)), ", with groups of thousands"));
  }
  return decimal;
}

}  // namespace residua::text
