#pragma once

#include <string>
#include <string_view>

namespace residua::text {

bool is_gzip(std::string_view bytes);

/// What `bytes` hold under gzip. Throws InvalidInput if they are damaged, or if the content is no
/// text or is past a limit; no memory has then been taken for it.
std::string unpack_gzip(std::string_view bytes);

}  // namespace residua::text
