#include "residua/io/matrix_writer.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "residua/core/detail/shapes.hpp"
#include "residua/io/detail/lowest_terms.hpp"
#include "residua/io/detail/ordered_output.hpp"
#include "residua/io/detail/write_fractions.hpp"

namespace residua::io {
namespace {

using residua::detail::Shape;

/// The text around the entries of one matrix in one format.
class Layout {
 public:
  Layout(MatrixFormat format, Shape shape) : format_(format), shape_(shape) {}

  std::size_t size() const { return shape_.rows * shape_.cols; }

  /// Where the k-th entry to be written lies in a Matrix.
  std::size_t offset(std::size_t k) const {
    const bool by_columns = format_ == MatrixFormat::matrix_market;
    return by_columns ? k % shape_.rows * shape_.cols + k / shape_.rows : k;
  }

  std::string head(bool has_fractions) const {
    const std::string dimensions = std::to_string(shape_.rows) + ' ' + std::to_string(shape_.cols);
    switch (format_) {
      case MatrixFormat::json:
        return "{\"matrix\": [";
      case MatrixFormat::matrix_market:
        return std::string("%%MatrixMarket matrix array ") +
               (has_fractions ? "rational" : "integer") + " general\n" + dimensions + '\n';
      case MatrixFormat::sms:
        return dimensions + " M\n";
      default:
        return "";
    }
  }

  void append(std::string& text, std::size_t k, std::string_view entry) const {
    const std::size_t i = k / shape_.cols;
    const std::size_t j = k % shape_.cols;
    const bool ends_row = j + 1 == shape_.cols;
    switch (format_) {
      case MatrixFormat::json:
        text.append(j > 0 ? ", \"" : i > 0 ? ",\n  [\"" : "\n  [\"");
        text.append(entry).append(ends_row ? "\"]" : "\"");
        return;
      case MatrixFormat::matrix_market:
        text.append(entry).push_back('\n');
        return;
      case MatrixFormat::sms:
        if (entry != "0") {
          text.append(std::to_string(i + 1) + ' ' + std::to_string(j + 1) + ' ');
          text.append(entry).push_back('\n');
        }
        return;
      default:
        text.append(entry).push_back(ends_row ? '\n' : delimiter());
    }
  }

  const char* tail() const {
    return format_ == MatrixFormat::json ? "\n]}\n" : format_ == MatrixFormat::sms ? "0 0 0\n" : "";
  }

 private:
  char delimiter() const {
    return format_ == MatrixFormat::csv ? ',' : format_ == MatrixFormat::tsv ? '\t' : ' ';
  }

  MatrixFormat format_;
  Shape shape_;
};

/// How many entries of this many words make one task: enough to share the cost of a GCD, but
/// few enough to give each thread a task.
std::size_t batch_size(std::size_t entries, std::size_t entry_words, int threads) {
  constexpr std::size_t least_words = 1 << 10;
  constexpr std::size_t usual_words = 1 << 15;
  constexpr std::size_t entries_for_one_gcd = 128;
  const std::size_t share = entries / std::max(threads, 1);
  const std::size_t usual = std::max(usual_words / entry_words, entries_for_one_gcd);
  return std::min(usual, std::max(share, least_words / entry_words) + 1);
}

using Take = std::function<void(std::string_view entry)>;

/// Hands over the entries from the first to be written to before the last.
using Batch = std::function<void(std::size_t first, std::size_t last, const Take& take)>;

void write_entries(std::ostream& out, const Layout& layout, std::size_t entry_words,
                   const Context& context, const Batch& batch) {
  const std::size_t step = batch_size(layout.size(), entry_words, context.threads);
  const std::size_t batches = (layout.size() + step - 1) / step;
  detail::write_pieces(out, batches, context, [&](std::size_t index, std::string& text) {
    std::size_t k = index * step;
    batch(k, std::min(k + step, layout.size()),
          [&](std::string_view entry) { layout.append(text, k++, entry); });
  });
  out << layout.tail();
}

}  // namespace

void detail::write_fractions(std::ostream& out, const RationalMatrix& matrix,
                             const mpz_class& cancellable, MatrixFormat format,
                             const Context& context) {
  const Layout layout(format, residua::detail::shape(matrix));
  std::size_t words = mpz_size(matrix.denominator().get_mpz_t());
  for (const mpz_class& numerator : matrix.numerators()) {
    words = std::max(words, mpz_size(numerator.get_mpz_t()));
  }
  const DecimalConverter converter(layout.size(), words);
  out << layout.head(/*has_fractions=*/matrix.denominator() != 1);
  write_entries(out, layout, words, context,
                [&](std::size_t first, std::size_t last, const Take& take) {
                  std::vector<const mpz_class*> numerators;
                  for (std::size_t k = first; k < last; ++k) {
                    numerators.push_back(matrix.numerators().data() + layout.offset(k));
                  }
                  in_lowest_terms(numerators, matrix.denominator(), cancellable, converter, take);
                });
}

void write_matrix(std::ostream& out, const RationalMatrix& matrix, MatrixFormat format,
                  const Context& context) {
  detail::write_fractions(out, matrix, matrix.denominator(), format, context);
}

void write_matrix(std::ostream& out, const Matrix<std::uint64_t>& matrix, MatrixFormat format,
                  const Context& context) {
  const Layout layout(format, residua::detail::shape(matrix));
  out << layout.head(/*has_fractions=*/false);
  write_entries(out, layout, 1, context,
                [&](std::size_t first, std::size_t last, const Take& take) {
                  for (std::size_t k = first; k < last; ++k) {
                    take(std::to_string(matrix.data()[layout.offset(k)]));
                  }
                });
}

}  // namespace residua::io
