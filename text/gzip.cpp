#include "text/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <new>

#include "text/encoding.hpp"
#include "text/limits.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace residua::text {
namespace {

using TakeBlock = std::function<void(std::string_view block)>;

/// Hands over the content of the first member, and removes that member from `bytes`.
void inflate_member(std::string_view& bytes, const TakeBlock& take) {
  constexpr int gzip_header = 16;
  constexpr std::size_t max_input = 1 << 30;  // zlib counts in 32 bits.
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + gzip_header) != Z_OK) {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, inflateEnd);
  std::array<char, 1 << 16> block;
  for (int status = Z_OK; status != Z_STREAM_END;) {
    const std::size_t offered = std::min(bytes.size(), max_input);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) {
      throw std::bad_alloc();
    }
    if (status != Z_OK && status != Z_STREAM_END) {
      refuse("the gzip data is ", status == Z_BUF_ERROR ? "cut short" : "damaged");
    }
    bytes.remove_prefix(offered - stream.avail_in);
    take({block.data(), block.size() - stream.avail_out});
  }
}

void inflate_all(std::string_view bytes, const TakeBlock& take) {
  while (is_gzip(bytes)) {
    inflate_member(bytes, take);
  }
  // Tapes and some tools pad with zeros.
  if (bytes.find_first_not_of('\0') != bytes.npos) {
    refuse("other bytes follow the gzip data");
  }
}

std::size_t checked_size(std::string_view bytes) {
  std::size_t size = 0;
  std::size_t digits = 0;
  inflate_all(bytes, [&](std::string_view block) {
    if (size == 0) {
      require_text(block);
    }
    size += block.size();
    if (size > max_unpacked_bytes) {
      refuse("unpacked, the file is past the limit of ", max_unpacked_bytes, " bytes");
    }
    digits = std::ranges::all_of(block, is_digit) ? digits + block.size() : 0;
    if (digits > max_digits) {
      refuse("a number is longer than the limit of ", max_digits, " digits");
    }
  });
  return size;
}

}  // namespace

bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B");
}

std::string unpack_gzip(std::string_view bytes) {
  std::string content;
  content.reserve(checked_size(bytes));
  inflate_all(bytes, [&](std::string_view block) { content += block; });
  return content;
}

}  // namespace residua::text
