#include "experiments/harness/system/python.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>

#include "experiments/harness/system/build.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

fs::path plotting_folder() {
  const fs::path installed =
      fs::read_symlink(own_program).parent_path() / "../share/residua/plotting";
  for (const fs::path& folder : {installed, fs::path(build::plotting_folder)}) {
    if (exists(folder / "residua_report")) {
      return folder;
    }
  }
  throw Error(fmt::format("the package residua_report is neither in {} nor in {}",
                          installed.lexically_normal().string(), build::plotting_folder));
}

}  // namespace

Command python_module(const std::string& module, const Names& arguments) {
  const char* chosen = std::getenv("RESIDUA_PYTHON");
  const char* search_path = std::getenv("PYTHONPATH");
  Command command{.program = chosen != nullptr ? chosen : build::python,
                  .arguments = {"-B", "-m", module}};
  command.arguments.insert(command.arguments.end(), arguments.begin(), arguments.end());
  command.environment["PYTHONPATH"] =
      plotting_folder().string() + (search_path != nullptr ? std::string(":") + search_path : "");
  // Keeps files in the working directory from standing in for modules.
  command.environment["PYTHONSAFEPATH"] = "1";
  return command;
}

}  // namespace residua::bench
