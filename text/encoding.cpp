#include "text/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "text/gzip.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace residua::text {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view bytes;
  const char* name;
};

// The mark of UTF-32LE begins with that of UTF-16LE, so it comes first.
constexpr std::array<Signature, 5> byte_order_marks = {{{"\xEF\xBB\xBF"sv, "UTF-8"},
                                                        {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                        {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                        {"\xFF\xFE"sv, "UTF-16LE"},
                                                        {"\xFE\xFF"sv, "UTF-16BE"}}};

constexpr std::array<Signature, 8> binary_formats = {
    {{"PK\3\4"sv, "a workbook or a zip archive; save the sheet as CSV"},
     {"\xD0\xCF\x11\xE0"sv, "an Excel workbook; save the sheet as CSV"},
     {"\x1F\x8B"sv, "compressed by gzip twice; unpack it first"},
     {"BZh91AY&SY"sv, "compressed by bzip2; unpack it first"},
     {"\3757zXZ"sv, "compressed by xz; unpack it first"},
     {"\x28\xB5\x2F\xFD"sv, "compressed by zstd; unpack it first"},
     {"\x93NUMPY"sv, "a binary NumPy array; write it with numpy.savetxt"},
     {"MATLAB 5.0 MAT"sv, "a binary MATLAB file; write the matrix with writematrix"}}};

/// Nothing if `bytes` are not valid in the encoding.
std::optional<std::string> to_utf8(std::string_view bytes, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    refuse("the encoding ", encoding, " is unknown; `iconv -l` lists the known ones");
  }
  const std::unique_ptr<void, int (*)(iconv_t)> owner(converter, iconv_close);
  std::string text;
  std::array<char, 1 << 14> block{};
  char* input = const_cast<char*>(bytes.data());
  std::size_t input_left = bytes.size();
  // The last call has no input, and yields a letter that was held back for a possible accent.
  for (bool last = false; !last;) {
    last = input_left == 0;
    char* output = block.data();
    std::size_t output_left = block.size();
    const std::size_t result =
        iconv(converter, last ? nullptr : &input, &input_left, &output, &output_left);
    if (result == static_cast<std::size_t>(-1) && errno != E2BIG) {
      return std::nullopt;
    }
    text.append(block.data(), output);
  }
  return text;
}

std::string convert(std::string_view bytes, const std::string& encoding) {
  std::optional<std::string> text = to_utf8(bytes, encoding);
  if (!text) {
    refuse("this is not valid ", encoding, " text: it is damaged, or in another encoding");
  }
  return std::move(*text);
}

/// Western text often is valid Shift-JIS too, but then gives lone kanji among Latin letters.
bool looks_japanese(std::string_view utf8) {
  const auto is_kanji = [](unsigned char lead) { return lead >= 0xE4 && lead <= 0xE9; };
  for (std::size_t i = 0; i + 3 < utf8.size(); ++i) {
    if (is_kanji(utf8[i]) && is_kanji(utf8[i + 3])) {
      return true;
    }
  }
  // Kana, punctuation and full-width forms.
  return std::ranges::any_of(std::array{"\xE3"sv, "\xEF\xBC"sv, "\xEF\xBD\x8E"sv, "−"sv},
                             [&](auto start) { return utf8.find(start) != utf8.npos; });
}

std::string convert_code_page(std::string_view bytes) {
  std::optional<std::string> japanese = to_utf8(bytes, "CP932");
  std::optional<std::string> western = to_utf8(bytes, "CP1252");
  if (japanese && (!western || looks_japanese(*japanese))) {
    return std::move(*japanese);
  }
  return western ? std::move(*western) : convert(bytes, "ISO-8859-1");
}

std::string convert_unmarked(std::string_view bytes) {
  // In UTF-16 the upper half of every ASCII character is a zero byte.
  std::array<std::size_t, 2> zeros{};
  const std::string_view sample = bytes.substr(0, 4096);
  for (std::size_t i = 0; i < sample.size(); ++i) {
    zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
  }
  if (8 * std::max(zeros[0], zeros[1]) > sample.size()) {
    return convert(bytes, zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE");
  }
  if (std::ranges::all_of(bytes, is_ascii)) {
    return std::string(bytes);
  }
  std::optional<std::string> text = to_utf8(bytes, "UTF-8");
  return text ? std::move(*text) : convert_code_page(bytes);
}

std::string convert_any(std::string_view bytes, const std::string& encoding) {
  for (const Signature& mark : byte_order_marks) {
    if (bytes.starts_with(mark.bytes)) {
      return convert(bytes.substr(mark.bytes.size()), mark.name);
    }
  }
  return encoding.empty() ? convert_unmarked(bytes) : convert(bytes, encoding);
}

void unify_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] != '\r') {
      text[kept++] = text[i];
    } else if (text[i + 1] != '\n') {
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
}

[[noreturn]] void refuse_binary() {
  refuse("this is binary data, not text");
}

}  // namespace

void require_text(std::string_view bytes) {
  for (const Signature& format : binary_formats) {
    if (bytes.starts_with(format.bytes)) {
      refuse("this is not text, but ", format.name);
    }
  }
  constexpr std::size_t tar_mark = 257;
  if (bytes.find('\0') < tar_mark && bytes.size() > tar_mark &&
      bytes.substr(tar_mark).starts_with("ustar")) {
    refuse("this is not text, but a tar archive; take the file out with `tar -xf`");
  }
  if (bytes.substr(0, 4096).find("\0\0\0\0\0\0\0\0"sv) != bytes.npos) {
    refuse_binary();
  }
}

std::string decode_text(std::string_view bytes, const std::string& encoding) {
  std::string unpacked;
  if (is_gzip(bytes)) {
    unpacked = unpack_gzip(bytes);
    bytes = unpacked;
  }
  require_text(bytes);
  std::string text = convert_any(bytes, encoding);
  if (text.find('\0') != text.npos) {
    refuse_binary();
  }
  unify_line_ends(text);
  return text;
}

std::string as_utf8(std::string bytes) {
  if (!to_utf8(bytes, "UTF-8")) {
    std::ranges::replace_if(bytes, [](unsigned char c) { return c >= 0x80; }, '?');
  }
  return bytes;
}

}  // namespace residua::text
