#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

#include "residua/core/error.hpp"

namespace residua::bench {

/// Throws std::system_error for `errno`, with `what` before its reason.
[[noreturn]] void throw_errno(const std::string& what);

/// An open file descriptor, or -1.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  ~Descriptor();
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }

  int get() const { return number_; }

 private:
  int number_;
};

/// Whether all of `bytes` were written. If not, `errno` says why.
bool write_all(int descriptor, std::string_view bytes);

/// The bytes of a file. Throws std::system_error.
std::string read_file(const std::filesystem::path& path);

/// Makes a folder and those above it, unless it exists. Throws std::system_error.
void make_folder(const std::filesystem::path& path);

/// Replaces a file at once: after a failure or a crash it is either old or new.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// write_file for a path that the user chose, which may be a device, a pipe or a link.
void write_output(const std::filesystem::path& path, std::string_view bytes);

class FolderInUse : public InvalidInput {
 public:
  using InvalidInput::InvalidInput;
};

/// Keeps other processes from writing to a folder, for as long as this object or process lives.
class FolderLock {
 public:
  /// Throws FolderInUse if another process holds the lock.
  explicit FolderLock(const std::filesystem::path& folder);
  ~FolderLock();

 private:
  std::filesystem::path path_;
  Descriptor file_;
};

/// Whether this is the name of a lock, or of a file that write_file did not finish.
bool is_scratch_file(const std::filesystem::path& name);

}  // namespace residua::bench
