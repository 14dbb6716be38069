#include "text/csv.hpp"

#include <csv.h>

#include <algorithm>
#include <new>
#include <string>
#include <utility>

namespace residua::text {
namespace {

class Splitter {
 public:
  explicit Splitter(char delimiter) : by_spaces_(delimiter == ' ') {
    csv_init(&parser_, 0);
    csv_set_delim(&parser_, delimiter);
  }
  ~Splitter() { csv_free(&parser_); }
  Splitter(const Splitter&) = delete;
  Splitter& operator=(const Splitter&) = delete;

  void feed(const Line& line) {
    if (!row_is_open_) {
      const std::size_t width = result_.rows.empty() ? 0 : result_.rows.back().cells.size();
      result_.rows.push_back({line.number, {}});
      result_.rows.back().cells.reserve(width);
      row_is_open_ = true;
    }
    buffer_.assign(line.text).push_back('\n');
    if (by_spaces_) {
      std::ranges::replace(buffer_, '\t', ' ');
    }
    // libcsv's buffer grows by this much at a time. A cell may have millions of digits, or lines.
    bytes_fed_ += buffer_.size();
    csv_set_blk_size(&parser_, std::min<std::size_t>(bytes_fed_, 1 << 24));
    const std::size_t taken =
        csv_parse(&parser_, buffer_.data(), buffer_.size(), end_cell, end_row, this);
    if (taken != buffer_.size() || out_of_memory_) {
      throw std::bad_alloc();
    }
  }

  CsvRows finish() && {
    if (row_is_open_) {
      result_.unclosed_line = result_.rows.back().line;
      result_.rows.pop_back();
    }
    return std::move(result_);
  }

 private:
  static void end_cell(void* data, std::size_t size, void* self) {
    Splitter& splitter = *static_cast<Splitter*>(self);
    const std::string_view cell = trim({static_cast<const char*>(data), size});
    // An exception must not pass through libcsv.
    try {
      if (!cell.empty() || !splitter.by_spaces_) {
        splitter.result_.rows.back().cells.emplace_back(cell);
      }
    } catch (const std::bad_alloc&) {
      splitter.out_of_memory_ = true;
    }
  }

  static void end_row(int /*terminator*/, void* self) {
    static_cast<Splitter*>(self)->row_is_open_ = false;
  }

  csv_parser parser_{};
  bool by_spaces_;
  bool row_is_open_ = false;
  bool out_of_memory_ = false;
  std::size_t bytes_fed_ = 0;
  std::string buffer_;
  CsvRows result_;
};

}  // namespace

std::size_t Row::filled_width() const {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) {
    --width;
  }
  return width;
}

std::string Row::joined(char separator) const {
  std::string text;
  for (const std::string& cell : std::span(cells).first(filled_width())) {
    text.append(&cell == cells.data() ? 0 : 1, separator).append(cell);
  }
  return text;
}

CsvRows split_csv(std::span<const Line> lines, char delimiter) {
  Splitter splitter(delimiter);
  for (const Line& line : lines) {
    splitter.feed(line);
  }
  return std::move(splitter).finish();
}

}  // namespace residua::text
