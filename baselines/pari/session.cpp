#include <unistd.h>

#include <algorithm>
#include <mutex>
#include <string>

#include "baselines/pari/session.hpp"

namespace residua::bench::pari {
namespace {

/// Only the part in use takes memory. PARI collects garbage more often in a small stack, and
/// doubles the stack when it is full.
constexpr std::size_t first_stack_bytes = std::size_t{1} << 28;

void start() {
  // By default PARI would also take over the signals and GMP's allocation.
  pari_init_opts(first_stack_bytes, /*maxprime=*/0, INIT_JMPm | INIT_DFTm | INIT_noINTGMPm);
  const auto memory = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  paristack_setsize(first_stack_bytes, std::max(first_stack_bytes, memory / 2));
  setdefault("debugmem", "0", d_SILENT);
}

}  // namespace

void begin(const Context& context) {
  static std::once_flag started;
  std::call_once(started, start);
  setdefault("nbthreads", std::to_string(std::max(context.threads, 1)).c_str(), d_SILENT);
  empty_stack();
}

void empty_stack() {
  set_avma(pari_mainstack->top);
}

Kept keep(GEN value) {
  return {gclone(value), gunclone};
}

}  // namespace residua::bench::pari
