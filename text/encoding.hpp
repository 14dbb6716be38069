#pragma once

#include <string>
#include <string_view>

namespace residua::text {

/// Throws InvalidInput, naming the format if it is a common one, if `bytes` begin a binary file.
void require_text(std::string_view bytes);

/// `bytes` as UTF-8 without a byte-order mark, with "\n" for every kind of line end. The encoding
/// is that of the byte-order mark, else `encoding` (a name that iconv knows), else the first that
/// fits of UTF-16, UTF-8, Shift-JIS and Windows-1252. Bytes under gzip are unpacked first.
/// Throws InvalidInput for what is not text.
std::string decode_text(std::string_view bytes, const std::string& encoding = {});

/// `bytes` if they are UTF-8, and else with a question mark for each that is not ASCII.
std::string as_utf8(std::string bytes);

}  // namespace residua::text
