#pragma once

#include <filesystem>
#include <string>

namespace residua::text {

/// What messages call the file: "-" is standard input.
std::string display_name(const std::filesystem::path& path);

/// The content of a file, or of standard input for "-". Throws InvalidInput, naming the file, if
/// it cannot be read.
std::string read_bytes(const std::filesystem::path& path);

/// The content of a file as decode_text returns it. Throws InvalidInput, naming the file.
std::string read_text_file(const std::filesystem::path& path);

}  // namespace residua::text
