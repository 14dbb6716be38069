// The lines of an alist file are: the numbers of columns and rows; the greatest weights of a column
// and of a row; the weights of the columns; those of the rows; for each column, the rows of its
// ones; and for each row, the columns of its ones. A 0 pads a list to the greatest weight.

#include <algorithm>
#include <numeric>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/formats/formats.hpp"
#include "residua/io/table/entry_list.hpp"

namespace residua::io::detail {
namespace {

using Counts = std::vector<std::size_t>;

/// Empty unless each word is a count.
Counts counts_on(const Line& line) {
  Counts counts;
  for (const std::string_view word : split_words(line.text)) {
    const std::optional<std::size_t> count = parse_count(word, max_dimension);
    if (!count) {
      return {};
    }
    counts.push_back(*count);
  }
  return counts;
}

/// With two rows and two columns, the file would be a table too, which is far more likely.
bool has_header(std::span<const Line> lines) {
  const Counts size = lines.size() < 4 ? Counts{} : counts_on(lines[0]);
  return size.size() == 2 && size != Counts{2, 2} && size[0] > 0 && size[1] > 0 &&
         counts_on(lines[1]).size() == 2 && counts_on(lines[2]).size() == size[0] &&
         counts_on(lines[3]).size() == size[1];
}

/// Takes the lists of all columns, or of all rows, from the start of `indices`.
RationalMatrix read_lists(const Line& size_line, const Counts& weights, bool are_columns,
                          std::span<const Line>& indices) {
  const Words size = split_words(size_line.text);
  EntryList ones(size_line.number, size[1], size[0]);
  for (std::size_t k = 0; k < weights.size(); ++k) {
    const std::string own = std::to_string(k + 1);
    for (const Line& index : indices.first(weights[k])) {
      ones.add(index.number, are_columns ? index.text : own, are_columns ? own : index.text, "1");
    }
    indices = indices.subspan(weights[k]);
  }
  return std::move(ones).finish(/*add_repeats=*/true);
}

}  // namespace

std::optional<RationalMatrix> read_alist(const Source& source) {
  const std::span<const Line> lines = source.lines;
  if (!has_header(lines)) {
    return std::nullopt;
  }
  const Counts column_weights = counts_on(lines[2]);
  const Counts row_weights = counts_on(lines[3]);
  const Counts greatest = counts_on(lines[1]);
  if (std::ranges::max(column_weights) > greatest[0] ||
      std::ranges::max(row_weights) > greatest[1]) {
    refuse(Place{lines[1].number}, ": this looks like an alist file, but a weight on line ",
           lines[2].number, " or ", lines[3].number, " is above the greatest that is given here");
  }
  std::vector<Line> words = words_of(lines.subspan(4));
  std::erase_if(words, [](const Line& word) { return word.text == "0"; });
  const auto sum = [](const Counts& counts) { return std::reduce(counts.begin(), counts.end()); };
  require_count(lines[2].number, sum(column_weights) + sum(row_weights), words.size());

  std::span<const Line> indices = words;
  RationalMatrix matrix = read_lists(lines[0], column_weights, /*are_columns=*/true, indices);
  if (matrix != read_lists(lines[0], row_weights, /*are_columns=*/false, indices)) {
    refuse("the lists of the columns and of the rows in this alist file give different matrices");
  }
  if (std::ranges::any_of(matrix.numerators(), [](const mpz_class& entry) { return entry > 1; })) {
    refuse("a list in this alist file names one position twice");
  }
  if (source.purpose.field_order != 2) {
    source.notify("an alist file holds a matrix of bits; to compute over GF(2), pass --mod 2");
  }
  return matrix;
}

}  // namespace residua::io::detail
