#include "cli/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <system_error>
#include <utility>

#include "text/message.hpp"

namespace residua::cli {
namespace {

namespace fs = std::filesystem;

std::atomic<const char*> unfinished_path = nullptr;

/// A new file beside `target`, which is removed unless it takes that one's place. Where the file
/// system allows, it has no name until it is whole, so that not even SIGKILL leaves it behind.
class Draft {
 public:
  explicit Draft(const fs::path& target)
      : name_((target.parent_path() / ".residua-XXXXXX").string()),
        descriptor_(open(target.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0600)),
        path_("/proc/self/fd/" + std::to_string(descriptor_)) {
    if (exists() && access(path_.c_str(), W_OK) == 0) {
      return;
    }
    if (exists()) {
      close(descriptor_);
    }
    descriptor_ = mkstemp(name_.data());
    path_ = name_;
    unfinished_path = exists() ? name_.c_str() : nullptr;
  }
  ~Draft() {
    remove_unfinished_output();
    if (exists()) {
      close(descriptor_);
    }
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  bool exists() const { return descriptor_ >= 0; }
  const std::string& path() const { return path_; }

  /// On failure errno says why.
  bool replace(const fs::path& target) {
    // Some file systems have no permissions, so this is allowed to fail.
    fchmod(descriptor_, permissions_for(target));
    if (fsync(descriptor_) != 0 || !take_name() || rename(name_.c_str(), target.c_str()) != 0) {
      return false;
    }
    unfinished_path = nullptr;
    return true;
  }

 private:
  /// A link cannot replace a file, so the draft needs a name of its own for a moment.
  bool take_name() {
    if (path_ == name_) {
      return true;
    }
    const std::string stem = name_;
    for (int attempt = 0;; ++attempt) {
      name_ = text::concat(stem, getpid(), '-', attempt);
      if (linkat(AT_FDCWD, path_.c_str(), AT_FDCWD, name_.c_str(), AT_SYMLINK_FOLLOW) == 0) {
        unfinished_path = name_.c_str();
        return true;
      }
      if (errno != EEXIST) {
        return false;
      }
    }
  }

  static mode_t permissions_for(const fs::path& target) {
    if (struct stat old{}; stat(target.c_str(), &old) == 0) {
      return old.st_mode & 0777;
    }
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
  }

  std::string name_;
  int descriptor_;
  /// What opens it for writing.
  std::string path_;
};

/// A link that points to no file yet is followed too. Requires that the links form no loop.
fs::path behind_links(fs::path path) {
  while (fs::is_symlink(path)) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

}  // namespace

Output::Output(std::string name) : name_(std::move(name)) {
  if (is_standard_output()) {
    return;
  }
  std::error_code error;
  const fs::file_status status = fs::status(name_, error);
  if (name_.empty() || (error && error != std::errc::no_such_file_or_directory)) {
    refuse_write(error.value());
  }
  if (is_directory(status) || name_.ends_with('/')) {
    refuse_write(EISDIR);
  }
  if (exists(status) && access(name_.c_str(), W_OK) != 0) {
    refuse_write(errno);
  }
  if (!exists(status) || is_regular_file(status)) {
    file_ = behind_links(fs::absolute(name_));
    if (access(file_.parent_path().c_str(), W_OK | X_OK) != 0) {
      refuse_write(errno);
    }
  }
}

void Output::refuse_write(int error) const {
  text::refuse(
      "cannot write ", is_standard_output() ? "standard output" : name_, ": ",
      error == 0 ? "the device is full or has failed" : std::generic_category().message(error));
}

void Output::write_stream(std::ostream& out,
                          const std::function<void(std::ostream&)>& print) const {
  if (!out) {
    refuse_write(errno);
  }
  print(out);
  // A write may have failed on another thread. Trying again brings the cause to this one's errno.
  errno = 0;
  const bool has_failed = out.fail();
  out.clear();
  if (has_failed) {
    out.put('\n');
  }
  if (!out.flush() || has_failed) {
    refuse_write(errno);
  }
}

void Output::replace_file(const std::function<void(std::ostream&)>& print) const {
  Draft draft(file_);
  if (!draft.exists()) {
    refuse_write(errno);
  }
  std::ofstream out(draft.path(), std::ios::binary);
  write_stream(out, print);
  out.close();
  if (!out || !draft.replace(file_)) {
    refuse_write(errno);
  }
}

void Output::write(const std::function<void(std::ostream&)>& print) const {
  if (is_standard_output()) {
    write_stream(std::cout, print);
  } else if (file_.empty()) {
    std::ofstream device(name_, std::ios::binary);
    write_stream(device, print);
  } else {
    replace_file(print);
  }
}

void remove_unfinished_output() {
  if (const char* path = unfinished_path.exchange(nullptr)) {
    unlink(path);
  }
}

}  // namespace residua::cli
