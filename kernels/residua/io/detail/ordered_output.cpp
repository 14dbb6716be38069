#include "residua/io/detail/ordered_output.hpp"

#include <algorithm>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"

namespace residua::io::detail {

void write_pieces(std::ostream& out, std::size_t count, const Context& context,
                  const std::function<void(std::size_t index, std::string& text)>& make) {
  constexpr std::size_t pieces_per_thread = 3;
  const std::size_t wave = pieces_per_thread * std::max(context.threads, 1);
  std::vector<std::string> ready;
  std::vector<std::string> next;
  // One thread writes the pieces of a wave while the others begin the next.
  for (std::size_t first = 0; out && (first < count || !ready.empty()); first += wave) {
    next.resize(std::min(wave, count - std::min(first, count)));
    const int threads = count > 1 ? context.threads : 1;
    residua::detail::parallel_for(threads, next.size() + 1, [&](std::size_t task) {
      if (task > 0) {
        next[task - 1].clear();
        make(first + task - 1, next[task - 1]);
        return;
      }
      for (const std::string& text : ready) {
        out << text;
      }
    });
    ready.swap(next);
    residua::detail::report_progress(context, "printing", std::min(first, count), count);
  }
}

}  // namespace residua::io::detail
