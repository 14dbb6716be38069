#include "residua/io/table/entry_list.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/table/matrix_builder.hpp"

namespace residua::io::detail {
namespace {

std::size_t parse_dimension(std::string_view text) {
  const std::optional<std::size_t> dimension = parse_count(text, max_dimension);
  if (!dimension) {
    refuse(excerpt(text), " is not a number of rows or columns within the limit of ",
           max_dimension);
  }
  return *dimension;
}

std::size_t parse_index(std::string_view text, std::size_t size, std::string_view kind) {
  const std::size_t index = parse_count(text, size).value_or(0);
  if (index == 0) {
    refuse("the ", kind, " index ", excerpt(text), " is out of the range from 1 to ", size);
  }
  return index - 1;
}

}  // namespace

Words words_like(const Line& line, std::string_view form) {
  Words words = split_words(line.text);
  if (std::ssize(words) != std::ranges::count(form, ' ') + 1) {
    refuse(Place{line.number}, ": expected ", form, ", but found ", excerpt(trim(line.text)));
  }
  return words;
}

std::vector<Line> words_of(std::span<const Line> lines) {
  std::vector<Line> words;
  for (const Line& line : lines) {
    for (const std::string_view word : split_words(line.text)) {
      words.push_back({line.number, word});
    }
  }
  return words;
}

void require_count(std::size_t line, std::size_t announced, std::size_t found) {
  if (found != announced) {
    refuse(Place{line}, ": the header calls for ", announced, " entries, but the file has ", found,
           found < announced ? "; is it cut short?" : "");
  }
}

EntryList::EntryList(std::size_t line, std::string_view rows, std::string_view cols,
                     Symmetry symmetry)
    : symmetry_(symmetry) {
  at_place(Place{line}, [&] {
    rows_ = parse_dimension(rows);
    cols_ = parse_dimension(cols);
    require_readable_shape(rows_, cols_);
    if (symmetry != Symmetry::general && rows_ != cols_) {
      refuse("a matrix with a symmetry must be square, but this one is ", rows_, " by ", cols_);
    }
  });
}

void EntryList::add(std::size_t line, std::size_t i, std::size_t j, std::string_view value) {
  Entry entry{i, j, line, at_place(Place{line}, [&] { return numbers_.read(value); })};
  if (symmetry_ == Symmetry::skew && i == j && entry.value.numerator != 0) {
    refuse(Place{line}, ": the diagonal of a skew-symmetric matrix is 0, not ", excerpt(value));
  }
  if (symmetry_ != Symmetry::general && i < j) {
    std::swap(entry.i, entry.j);
    entry.value.numerator *= symmetry_ == Symmetry::skew ? -1 : 1;
  }
  entries_.push_back(std::move(entry));
}

void EntryList::add(std::size_t line, std::string_view row, std::string_view col,
                    std::string_view value) {
  const auto [i, j] = at_place(Place{line}, [&] {
    return std::pair{parse_index(row, rows_, "row"), parse_index(col, cols_, "column")};
  });
  add(line, i, j, value);
}

void EntryList::merge_repeats(bool add_repeats) {
  std::ranges::sort(entries_, {},
                    [](const Entry& entry) { return std::tuple(entry.i, entry.j, entry.line); });
  for (std::size_t k = 1; k < entries_.size(); ++k) {
    Entry& earlier = entries_[k - 1];
    Entry& later = entries_[k];
    if (earlier.i != later.i || earlier.j != later.j) {
      continue;
    }
    if (!add_repeats) {
      refuse(Place{later.line}, ": the entry in row ", later.i + 1, ", column ", later.j + 1,
             symmetry_ == Symmetry::general ? "" : ", or its mirror image,",
             " is already given on line ", earlier.line, "; --add-repeats adds such entries");
    }
    const Fraction first = std::exchange(earlier.value, {});
    const mpz_class common = lcm(first.denominator, later.value.denominator);
    later.value = {first.numerator * (common / first.denominator) +
                       later.value.numerator * (common / later.value.denominator),
                   common};
  }
}

RationalMatrix EntryList::finish(bool add_repeats) && {
  merge_repeats(add_repeats);
  MatrixBuilder builder(rows_, cols_);
  for (Entry& entry : entries_) {
    if (symmetry_ != Symmetry::general && entry.i != entry.j) {
      const int sign = symmetry_ == Symmetry::skew ? -1 : 1;
      builder.set(entry.j, entry.i, {sign * entry.value.numerator, entry.value.denominator});
    }
    builder.set(entry.i, entry.j, std::move(entry.value));
  }
  entries_ = std::vector<Entry>();
  return std::move(builder).finish();
}

}  // namespace residua::io::detail
