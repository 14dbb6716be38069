#include "residua/io/matrix_reader.hpp"

#include <utility>

#include "residua/io/detail/source.hpp"
#include "residua/io/detail/text.hpp"
#include "residua/io/formats/formats.hpp"
#include "residua/io/syntax/titles.hpp"
#include "text/encoding.hpp"

namespace residua::io {
namespace {

RationalMatrix read_any_format(const detail::Source& source) {
  using namespace detail;
  // The formats with the surest marks come first.
  for (const auto read : {read_matrix_market, read_octave, read_sms, read_alist, read_json,
                          read_latex, read_r_print, read_sympy_print, read_brackets}) {
    if (std::optional<RationalMatrix> matrix = read(source)) {
      return std::move(*matrix);
    }
  }
  return read_delimited(source);
}

}  // namespace

RationalMatrix detail::parse_matrix(std::string_view bytes, const ReadOptions& options,
                                    const Purpose& purpose, const Notify& notify) {
  if (options.base && options.base != 2 && options.base != 10 && options.base != 16) {
    refuse("--base takes 2, 10 or 16, not ", *options.base);
  }
  const Notify tell = notify ? notify : [](const std::string& /*notice*/) {};
  const std::string text = without_code_fence(fold_to_ascii(decode_text(bytes, options.encoding)));
  const std::vector<Line> lines = content_lines(text);
  if (lines.empty()) {
    refuse("there is no matrix: the input is empty, or holds only comments");
  }
  const Source source{text, lines, options, purpose, tell};
  RationalMatrix matrix = read_any_format(source);
  check_titles(matrix, source);
  return matrix;
}

RationalMatrix detail::read_matrix_file(const std::filesystem::path& path,
                                        const ReadOptions& options, const Purpose& purpose,
                                        const Notify& notify) {
  const std::string name = display_name(path);
  const std::string bytes = read_bytes(path);
  return at_place(name, [&] {
    return parse_matrix(bytes, options, purpose, [&](const std::string& notice) {
      if (notify) {
        notify(name + ": " + notice);
      }
    });
  });
}

RationalMatrix parse_matrix(std::string_view bytes, const ReadOptions& options,
                            const Notify& notify) {
  return detail::parse_matrix(bytes, options, {}, notify);
}

RationalMatrix read_matrix_file(const std::filesystem::path& path, const ReadOptions& options,
                                const Notify& notify) {
  return detail::read_matrix_file(path, options, {}, notify);
}

}  // namespace residua::io
