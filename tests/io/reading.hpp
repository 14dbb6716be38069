#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "residua/io/detail/source.hpp"

namespace residua::test {

/// The entries that many tests spell in their own way.
inline constexpr std::string_view sample = "1 -5/2; 3 4";

/// What reading one text gives. The entries are as "1 2; 3/4 5", or else there is an error.
struct Reading {
  std::string entries;
  std::string notices;
  std::string error;
};

using io::detail::Purpose;

inline Reading read(std::string_view bytes, const io::ReadOptions& options = {},
                    const Purpose& purpose = {}) {
  Reading result;
  try {
    const RationalMatrix matrix = io::detail::parse_matrix(
        bytes, options, purpose,
        [&](const std::string& notice) { result.notices += notice + '\n'; });
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      for (std::size_t j = 0; j < matrix.cols(); ++j) {
        result.entries += (j > 0 ? " " : i > 0 ? "; " : "") + matrix.entry(i, j).get_str();
      }
    }
  } catch (const InvalidInput& error) {
    result.error = error.what();
  }
  return result;
}

inline void expect_parts(const std::string& message, const std::vector<std::string_view>& parts) {
  for (const std::string_view part : parts) {
    EXPECT_NE(message.find(part), message.npos) << "no '" << part << "' in: " << message;
  }
}

/// With no `notice`, the text must be read without any.
inline void expect_read(std::string_view bytes, std::string_view entries,
                        std::string_view notice = {}, const io::ReadOptions& options = {},
                        const Purpose& purpose = {}) {
  SCOPED_TRACE(bytes.substr(0, 200));
  const Reading reading = read(bytes, options, purpose);
  EXPECT_EQ(reading.entries, entries) << reading.error;
  EXPECT_EQ(reading.notices.empty(), notice.empty()) << reading.notices;
  expect_parts(reading.notices, {notice});
}

inline void expect_refused(std::string_view bytes, const std::vector<std::string_view>& parts,
                           const io::ReadOptions& options = {}, const Purpose& purpose = {}) {
  SCOPED_TRACE(bytes.substr(0, 200));
  const Reading reading = read(bytes, options, purpose);
  EXPECT_EQ(reading.entries, "");
  expect_parts(reading.error, parts);
}

}  // namespace residua::test
