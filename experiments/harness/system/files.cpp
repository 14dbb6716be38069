#include "experiments/harness/system/files.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace residua::bench {
namespace {

constexpr const char* lock_name = ".lock";
constexpr const char* draft_suffix = ".draft";

}  // namespace

void throw_errno(const std::string& what) {
  throw std::system_error(errno, std::generic_category(), what);
}

Descriptor::~Descriptor() {
  if (number_ >= 0) {
    close(number_);
  }
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

std::string read_file(const std::filesystem::path& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string bytes;
  std::array<char, 1 << 16> block;
  ssize_t count = -1;
  while (file.get() >= 0 && (count = read(file.get(), block.data(), block.size())) > 0) {
    bytes.append(block.data(), count);
  }
  if (count < 0) {
    throw_errno("cannot read " + path.string());
  }
  return bytes;
}

void make_folder(const std::filesystem::path& path) {
  std::error_code error;
  create_directories(path, error);
  if (error) {
    throw std::system_error(error, "cannot make the folder " + path.string());
  }
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  const std::filesystem::path draft =
      path.parent_path() / ("." + path.filename().string() + draft_suffix);
  const Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (file.get() < 0 || !write_all(file.get(), bytes) || fdatasync(file.get()) != 0 ||
      rename(draft.c_str(), path.c_str()) != 0) {
    const int reason = errno;
    unlink(draft.c_str());
    errno = reason;
    throw_errno("cannot write " + path.string());
  }
}

void write_output(const std::filesystem::path& path, std::string_view bytes) {
  const std::filesystem::file_status status = symlink_status(path);
  if (!exists(status) || is_regular_file(status)) {
    write_file(path, bytes);
    return;
  }
  const Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (file.get() < 0 || !write_all(file.get(), bytes)) {
    throw_errno("cannot write " + path.string());
  }
}

// The lock is on a file, since NFS does not pass on the lock of a folder.
FolderLock::FolderLock(const std::filesystem::path& folder)
    : path_(folder / lock_name), file_(open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (file_.get() < 0) {
    throw_errno("cannot write to " + folder.string());
  }
  const bool locked = flock(file_.get(), LOCK_EX | LOCK_NB) == 0;
  if (!locked && errno != EWOULDBLOCK) {
    throw_errno("cannot lock " + folder.string());
  }
  // A file that its last holder has removed meanwhile locks nobody out.
  struct stat status{};
  if (!locked || fstat(file_.get(), &status) != 0 || status.st_nlink == 0) {
    throw FolderInUse(folder.string() + " is in use by another run; wait for it to end");
  }
}

FolderLock::~FolderLock() {
  unlink(path_.c_str());
}

bool is_scratch_file(const std::filesystem::path& name) {
  return name == lock_name || (name.string().starts_with('.') && name.extension() == draft_suffix);
}

}  // namespace residua::bench
