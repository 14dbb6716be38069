#include "text/file.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "text/encoding.hpp"
#include "text/gzip.hpp"
#include "text/message.hpp"

namespace residua::text {
namespace {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

[[noreturn]] void refuse_unreadable(const std::filesystem::path& path) {
  const std::string reason = std::generic_category().message(errno);
  refuse("cannot read ", display_name(path), ": ", reason);
}

std::string read_stream(std::FILE* stream, const std::filesystem::path& path) {
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream)) {
    if (bytes.empty() && !is_gzip({block.data(), count})) {
      // A device or an archive need not be read to its end to be refused.
      at_place(display_name(path), [&] { require_text({block.data(), count}); });
    }
    bytes.append(block.data(), count);
  }
  if (std::ferror(stream) != 0) {
    refuse_unreadable(path);
  }
  return bytes;
}

}  // namespace

std::string display_name(const std::filesystem::path& path) {
  return path == "-" ? "standard input" : path.string();
}

std::string read_bytes(const std::filesystem::path& path) {
  if (path == "-") {
    return read_stream(stdin, path);
  }
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rb"));
  if (!file) {
    refuse_unreadable(path);
  }
  return read_stream(file.get(), path);
}

std::string read_text_file(const std::filesystem::path& path) {
  const std::string bytes = read_bytes(path);
  return at_place(display_name(path), [&] { return decode_text(bytes); });
}

}  // namespace residua::text
