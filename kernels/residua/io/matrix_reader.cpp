#include "residua/io/matrix_reader.hpp"

#include "residua/io/detail/brackets.hpp"
#include "residua/io/detail/delimited.hpp"
#include "residua/io/detail/encoding.hpp"
#include "residua/io/detail/file.hpp"
#include "residua/io/detail/layout.hpp"
#include "residua/io/detail/message.hpp"
#include "residua/io/detail/sparse_formats.hpp"
#include "residua/io/detail/table.hpp"
#include "residua/io/detail/text.hpp"

namespace residua::io {

RationalMatrix parse_matrix(std::string_view bytes, const ReadOptions& options,
                            const Notify& notify) {
  using namespace detail;
  const Notify tell = notify ? notify : [](const std::string& /*notice*/) {};
  const std::string text = without_code_fence(fold_to_ascii(decode_text(bytes, options.encoding)));
  const std::vector<Line> lines = content_lines(text);
  if (lines.empty()) {
    refuse("there is no matrix: the input is empty, or holds only comments");
  }
  if (is_matrix_market(lines)) {
    return read_matrix_market(lines, options);
  }
  if (is_sms(lines)) {
    return read_sms(lines, options);
  }
  if (is_bracketed(lines)) {
    return to_matrix(split_bracketed(lines, tell), options, tell);
  }
  return to_matrix(strip_margins(split_delimited(lines, options, tell), options, tell), options,
                   tell);
}

RationalMatrix read_matrix_file(const std::filesystem::path& path, const ReadOptions& options,
                                const Notify& notify) {
  const std::string name = detail::display_name(path);
  const std::string bytes = detail::read_bytes(path);
  return detail::at_place(name, [&] {
    return parse_matrix(bytes, options, [&](const std::string& notice) {
      if (notify) {
        notify(name + ": " + notice);
      }
    });
  });
}

}  // namespace residua::io
