#include "residua/io/table/bases.hpp"

#include <algorithm>
#include <optional>

#include "text/notation.hpp"

namespace residua::io::detail {
namespace {

constexpr std::string_view base_flags =
    "--base 10 reads decimal, --base 16 hexadecimal and --base 2 bits";

constexpr std::string_view digit_flag = "; --delimiter none makes each digit an entry";

struct Cell {
  Place place;
  std::string_view text;
};

template <class Test>
std::optional<Cell> find_cell(const Table& table, const Test& test) {
  for (const Row& row : table.rows) {
    for (std::size_t j = table.first_column; j < row.cells.size(); ++j) {
      if (!row.cells[j].empty() && test(row.cells[j])) {
        return Cell{{row.line, j + 1}, row.cells[j]};
      }
    }
  }
  return std::nullopt;
}

template <class Test>
bool all_cells(const Table& table, const Test& test) {
  return !find_cell(table, [&](std::string_view cell) { return !test(cell); });
}

bool all_have_length(const Table& table, std::size_t length) {
  return all_cells(table, [&](std::string_view cell) { return cell.size() == length; });
}

bool is_binary(std::string_view cell) {
  return !cell.empty() && cell.find_first_not_of("01") == cell.npos;
}

bool has_binary_prefix(std::string_view cell) {
  return take_prefix(cell, "0b") && is_binary(cell);
}

void convert(Table& table, int base) {
  for (Row& row : table.rows) {
    for (std::size_t j = table.first_column; j < row.cells.size(); ++j) {
      std::string& cell = row.cells[j];
      if (base == 16 && is_hexadecimal(cell)) {
        cell.insert(0, "0x");
      } else if (base == 2 && is_binary(cell)) {
        cell = "0x" + mpz_class(cell, 2).get_str(16);
      } else if (!cell.empty() && !has_binary_prefix(cell) && !cell.starts_with("0x") &&
                 !cell.starts_with("0X")) {
        refuse(Place{row.line, j + 1}, ": ", excerpt(cell), " is not a whole number in base ",
               base);
      }
    }
  }
}

/// Modulo 2, "1101" is more likely four entries than one, and in GF(2^4) the bits of one.
void note_strings_of_digits(const Table& table, const Source& source) {
  constexpr std::string_view digits = "0123456789";
  const Purpose& purpose = source.purpose;
  const bool is_small_prime = purpose.field_bits < 2 && purpose.field_order < digits.size();
  const std::string_view elements =
      digits.substr(0, is_small_prime ? purpose.field_order.get_ui() : 2);
  const std::size_t least_length = is_small_prime ? 2 : 3;
  const auto is_string = [&](std::string_view cell) {
    return cell.find_first_not_of(elements) == cell.npos;
  };
  if (purpose.field_order == 0 || !all_cells(table, is_string)) {
    return;
  }
  const std::optional<Cell> first =
      find_cell(table, [&](std::string_view cell) { return cell.size() >= least_length; });
  if (first) {
    source.notify(concat(first->place, ": ", excerpt(first->text),
                         " is read as one decimal number; ", base_flags, digit_flag));
  }
}

void check_leading_zeros(const Table& table, const Source& source) {
  const std::optional<Cell> padded = find_cell(table, [](std::string_view cell) {
    return cell.size() > 1 && cell.front() == '0' && is_digits(cell);
  });
  if (!padded) {
    note_strings_of_digits(table, source);
    return;
  }
  const bool is_uniform = all_have_length(table, padded->text.size());
  // Decimal entries would need more digits than the field's elements have in hexadecimal.
  const int bits = source.purpose.field_bits;
  const bool are_like_elements = is_uniform && std::ssize(padded->text) == (bits + 3) / 4;
  const auto has_one_digit = [](std::string_view cell) {
    return cell.find_first_not_of('0') >= cell.size() - 1;
  };
  if (are_like_elements && !all_cells(table, has_one_digit)) {
    refuse(padded->place, ": ", excerpt(padded->text), " has a leading zero, so the entries are ",
           "ambiguous: ", base_flags);
  }
  if (source.purpose.field_order != 0 || (is_uniform && all_cells(table, is_binary))) {
    source.notify(concat(padded->place, ": ", excerpt(padded->text), " has a leading zero, and ",
                         "is read in decimal; ", base_flags, digit_flag));
  }
}

}  // namespace

bool is_hexadecimal(std::string_view cell) {
  return !cell.empty() && std::ranges::all_of(cell, is_hex_digit);
}

void check_hexadecimal_words(const Table& table, const Source& source) {
  if (source.options.base || source.purpose.field_order == 0 || !all_cells(table, is_hexadecimal) ||
      all_cells(table, has_binary_prefix)) {
    return;
  }
  const std::optional<Cell> word =
      find_cell(table, [](std::string_view cell) { return !is_digits(cell); });
  if (!word) {
    return;
  }
  const std::string doubt = concat(word->place, ": ", excerpt(word->text),
                                   " may be an entry in hexadecimal; if so, pass --base 16");
  if (word->text.size() > 1 && all_have_length(table, word->text.size())) {
    refuse(doubt, ", and otherwise --base 10");
  }
  source.notify(doubt);
}

void apply_base(Table& table, const Source& source) {
  if (!source.options.base) {
    if (!table.rows_above) {
      check_hexadecimal_words(table, source);
    }
    check_leading_zeros(table, source);
  } else if (source.options.base != 10) {
    convert(table, *source.options.base);
  }
}

}  // namespace residua::io::detail
