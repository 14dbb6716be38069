#include "residua/io/syntax/titles.hpp"

#include "residua/io/syntax/domains.hpp"
#include "residua/io/syntax/lead_in.hpp"

namespace residua::io::detail {
namespace {

void check_size(const Line& title, const RationalMatrix& matrix, const Notify& notify) {
  std::string_view rest = trim(title.text);
  take_one_of(rest, "<");
  const std::string_view rows = take_while(rest, is_digit);
  rest = trim(rest);
  if (rows.empty() || !take_one_of(rest, "x*")) {
    return;
  }
  rest = trim(rest);
  const std::string_view cols = take_while(rest, is_digit);
  if (!cols.empty() && (rows != concat(matrix.rows()) || cols != concat(matrix.cols()))) {
    notify(concat(Place{title.number}, ": the title gives the size ",
                  excerpt(concat(rows, " by ", cols)), ", but the matrix is ", matrix.rows(),
                  " by ", matrix.cols(), "; is it cut short?"));
  }
}

void check_field(const Line& title, const Source& source) {
  for (const std::string_view mark :
       {"GF(", " mod ", "(mod ", " modulo ", "Finite Field of size "}) {
    const std::size_t at = title.text.find(mark);
    if (at == title.text.npos) {
      continue;
    }
    const Line rest{title.number, title.text.substr(at + mark.size())};
    Scanner scanner({&rest, 1});
    if (const std::optional<mpz_class> order = take_order(scanner)) {
      const auto kind =
          mark.find("mod") == mark.npos ? Domain::Kind::field : Domain::Kind::residues;
      return note_domain({title.number, std::string(trim(title.text.substr(at))), kind, *order},
                         source);
    }
  }
}

}  // namespace

void check_titles(const RationalMatrix& matrix, const Source& source) {
  for (const Line& line : source.lines.first(source.lines.size() - 1)) {
    if (!is_title(line.text)) {
      return;
    }
    check_size(line, matrix, source.notify);
    check_field(line, source);
  }
}

}  // namespace residua::io::detail
