#include "residua/io/syntax/wrappers.hpp"

#include <optional>
#include <string>
#include <utility>

#include "residua/io/detail/text.hpp"
#include "residua/io/syntax/lead_in.hpp"

namespace residua::io::detail {
namespace {

// The wrappers, without their modules, by the arguments that they take beside the list.
constexpr std::string_view plain =
    "array asarray asmatrix mat Array tensor DataFrame Mat sym full sparse vector Vector "
    "DomainMatrix DM MatrixForm TableForm print";
/// A size before the list.
constexpr std::string_view sized =
    "matrix Matrix ImmutableMatrix ImmutableDenseMatrix MutableDenseMatrix SparseMatrix fmpz_mat "
    "fmpq_mat nmod_mat";
/// A modulus after the list.
constexpr std::string_view modular = "nmod_mat Mod";
/// The order of a field.
constexpr std::string_view finite = "GF gf";
/// Given a tuple, these take it for positions and values.
constexpr std::string_view compressed =
    "csr_matrix csc_matrix coo_matrix csr_array csc_array coo_array";

struct Call {
  /// Empty for parentheses alone.
  std::string_view name;
  std::optional<List> list = {};
  std::optional<std::size_t> rows = {};
  std::optional<std::size_t> cols = {};
  bool has_order = false;
};

class WrapperReader {
 public:
  WrapperReader(Scanner& scanner, std::vector<Domain>& domains, const Source& source)
      : scanner_(scanner), domains_(domains), source_(source) {}

  List read(std::size_t depth) {
    if (depth > max_nesting) {
      scanner_.fail("the calls are nested deeper than the limit of ", max_nesting);
    }
    scanner_.at_end();
    const std::string_view start = scanner_.rest;
    if (scanner_.take("(") && scanner_.at_one_of("[{")) {
      return read_call({""}, ")", depth);
    }
    scanner_.rest = start;
    if (scanner_.at_one_of("[{(")) {
      return read_list(scanner_, source_.notify);
    }
    // "Int64[1 2]" and "GF(7)([1, 2])".
    if (std::optional<Domain> domain = take_domain(scanner_); domain && scanner_.at_one_of("[(")) {
      domains_.push_back(std::move(*domain));
      return read(depth + 1);
    }
    scanner_.rest = start;
    const std::string_view name = scanner_.take_last_part(scanner_.take_name());
    if (name == "matrix" && scanner_.at_one_of("{")) {
      return read_list(scanner_, source_.notify);
    }
    // R's vector. Within `matrix` it would fill the columns.
    if (name == "c" && depth == 0 && scanner_.at_one_of("(")) {
      return read_list(scanner_, source_.notify);
    }
    const bool is_known = is_among(name, plain) || is_among(name, sized) ||
                          is_among(name, modular) || is_among(name, finite) ||
                          (is_among(name, compressed) && scanner_.rest.starts_with("(["));
    const bool has_square_brackets = name.ends_with("Form");
    if (!is_known || !scanner_.take(has_square_brackets ? "[" : "(")) {
      scanner_.rest = start;
      refuse_lead_in(scanner_);
    }
    return read_call({name}, has_square_brackets ? "]" : ")", depth);
  }

 private:
  List read_call(Call call, std::string_view closing, std::size_t depth) {
    const std::size_t line = scanner_.line();
    do {
      if (scanner_.at_end() || scanner_.at_one_of(closing)) {
        break;
      }
      const std::string_view start = scanner_.rest;
      if (!take_argument(call, depth)) {
        scanner_.rest = start;
        scanner_.fail(
            "the argument ",
            excerpt(take_while(scanner_.rest, [](char c) { return !is_one_of(c, ",\n"); })),
            " is not known to leave the matrix unchanged; give the matrix without it");
      }
    } while (scanner_.take(","));
    if (!scanner_.at_end() && !scanner_.at_one_of(closing)) {
      require_end(scanner_);
    }
    scanner_.expect(closing);
    if (!call.list || (is_among(call.name, modular) && !call.has_order)) {
      refuse(Place{line}, ": ", excerpt(call.name), " has no ",
             call.list ? "modulus" : "list of entries");
    }
    if (is_among(call.name, finite) && !call.has_order) {
      domains_.push_back(
          {line, std::string(call.name), Domain::Kind::field, call.name == "gf" ? 2 : 0});
    }
    apply_size(call, line);
    return std::move(*call.list);
  }

  /// Returns whether the argument is a known one.
  bool take_argument(Call& call, std::size_t depth) {
    const std::string_view start = scanner_.rest;
    if (const std::string_view key = scanner_.take_name(); !key.empty() && scanner_.take("=")) {
      return take_keyword(call, key, start) && at_argument_end();
    }
    scanner_.rest = start;
    if (std::optional<Domain> domain = take_domain(scanner_); domain && at_argument_end()) {
      add_ring(std::move(*domain));
      return true;
    }
    scanner_.rest = start;
    if (!call.list) {
      std::optional<std::size_t>& size = call.rows ? call.cols : call.rows;
      if (is_among(call.name, sized) && !size && take_count(size) && at_argument_end()) {
        return true;
      }
      scanner_.rest = start;
      call.list = read(depth + 1);
      if (call.list->table.is_flat && take_one_of(scanner_.rest, "~")) {
        call.list->table.wrap(1);
      }
      return true;
    }
    if (is_among(call.name, modular)) {
      return take_finite(call, Domain::Kind::residues, start) && at_argument_end();
    }
    if (std::optional<std::size_t> bits; call.name == "gf" && !call.has_order && take_count(bits)) {
      domains_.push_back({scanner_.line(), concat("gf(..., ", *bits, ')'), Domain::Kind::field,
                          mpz_class(1) << *bits});
      call.has_order = true;
      return *bits > 0 && at_argument_end();
    }
    // Maxima gives each row as an argument.
    if (scanner_.at_one_of("[{") && (call.name.empty() || call.name == "matrix") && !call.rows &&
        !call.list->is_nested) {
      List row = read_list(scanner_, source_.notify);
      const bool is_row = row.table.is_flat;
      call.list->append(std::move(row));
      return is_row;
    }
    return call.name == "DomainMatrix" && take_shape(call);
  }

  bool take_keyword(Call& call, std::string_view key, std::string_view start) {
    if (is_among(key, "dtype ring base_ring domain")) {
      std::optional<Domain> domain = take_domain(scanner_);
      if (domain) {
        domain->text = scanner_.taken_since(start);
        add_ring(std::move(*domain));
      }
      return domain.has_value();
    }
    if (key == "order" && is_among(call.name, finite)) {
      return take_finite(call, Domain::Kind::field, start);
    }
    if (key == "nrows" || key == "ncols") {
      return take_count(key == "nrows" ? call.rows : call.cols);
    }
    if (key == "shape") {
      return take_shape(call);
    }
    // These say how a matrix is stored.
    return is_among(key, "order sparse copy immutable requires_grad device") &&
           !take_while(scanner_.rest, [](char c) {
              return is_letter(c) || is_digit(c) || is_one_of(c, "'\": ");
            }).empty();
  }

  /// A constructor maps an integer into the prime field, and does not take it for bits.
  void add_ring(Domain domain) {
    if (domain.kind == Domain::Kind::field && domain.order > 2 && domain.order % 2 == 0) {
      domain.least = 0;
      domain.most = 1;
    }
    domains_.push_back(std::move(domain));
  }

  bool take_finite(Call& call, Domain::Kind kind, std::string_view start) {
    const std::optional<mpz_class> order = take_order(scanner_);
    if (order) {
      const std::string text = concat(call.name, "(..., ", scanner_.taken_since(start), ')');
      domains_.push_back({scanner_.line(), text, kind, *order});
      call.has_order = true;
    }
    return order.has_value();
  }

  bool take_count(std::optional<std::size_t>& count) {
    count = parse_count(scanner_.take_digits(), max_dimension);
    return count.has_value();
  }

  bool take_shape(Call& call) {
    return scanner_.take("(") && take_count(call.rows) && scanner_.take(",") &&
           take_count(call.cols) && scanner_.take(")");
  }

  bool at_argument_end() { return scanner_.at_end() || scanner_.at_one_of(",)"); }

  void apply_size(Call& call, std::size_t line) const {
    Table& table = call.list->table;
    if (table.rows.empty()) {
      return;
    }
    const std::size_t width = table.rows.front().cells.size();
    if (!call.rows && !call.cols) {
      if (table.is_flat && width > 1 && call.name.ends_with("Matrix") &&
          !table.is_column_for(source_.purpose)) {
        source_.notify(concat(Place{line}, ": the flat list is read as a row, though SymPy makes ",
                              "it a column; [[1, 2]] is a row and [[1], [2]] a column"));
      }
      return;
    }
    // A single size is that of the rows in Sage, and of the columns in Magma.
    const bool is_square = !call.cols && call.name != "matrix";
    const std::size_t count = table.rows.size() * width;
    const auto other = [&](std::size_t size) { return size == 0 ? 0 : count / size; };
    const std::size_t rows = call.rows ? *call.rows : other(*call.cols);
    const std::size_t cols = call.cols ? *call.cols : is_square ? rows : other(rows);
    if (rows * cols != count || (!table.is_flat && rows != table.rows.size())) {
      refuse(Place{line}, ": ", excerpt(call.name), " gives the size ", rows, " by ", cols,
             ", but its list is ", table.rows.size(), " by ", width);
    }
    if (table.is_flat) {
      table.wrap(cols);
      call.list->wrapped_line.reset();
    }
  }

  Scanner& scanner_;
  std::vector<Domain>& domains_;
  const Source& source_;
};

}  // namespace

List read_wrapped_list(Scanner& scanner, std::vector<Domain>& domains, const Source& source) {
  return WrapperReader(scanner, domains, source).read(0);
}

}  // namespace residua::io::detail
