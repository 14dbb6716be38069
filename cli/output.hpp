#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>

namespace residua::cli {

/// Where the answer goes. A regular file is replaced in one step, once all of it is on the disk.
class Output {
 public:
  /// "-" is standard output. Throws InvalidInput, before any work is spent, if the file could not
  /// be written. Creates nothing.
  explicit Output(std::string name);

  bool is_standard_output() const { return name_ == "-" || name_ == "/dev/stdout"; }

  /// Throws InvalidInput if not everything could be written; a file is then as it was.
  void write(const std::function<void(std::ostream&)>& print) const;

 private:
  [[noreturn]] void refuse_write(int error) const;
  void write_stream(std::ostream& out, const std::function<void(std::ostream&)>& print) const;
  void replace_file(const std::function<void(std::ostream&)>& print) const;

  std::string name_;
  /// What the name stands for after symbolic links; empty for a device or a pipe.
  std::filesystem::path file_;
};

/// Removes the file that is being written, if there is one. A signal handler may call it.
void remove_unfinished_output();

}  // namespace residua::cli
