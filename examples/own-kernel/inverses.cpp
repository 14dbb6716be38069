#include <algorithm>
#include <residua/bench.hpp>

using namespace residua::bench;
using Numbers = std::vector<std::uint64_t>;

constexpr std::uint64_t p = 65521;

Numbers generate(const Point& point, Random& random) {
  Numbers x(point.integer("length"));
  std::ranges::generate(x, [&] { return 1 + random.below(p - 1); });
  return x;
}

bool verify(const Numbers& x, const Numbers& y, std::size_t /*runs*/) {
  return std::ranges::equal(x, y, [](auto a, auto b) { return b < p && a * b % p == 1; });
}

/// The kernel to measure, from p = (p / a) a + p % a.
std::uint64_t invert(std::uint64_t a) {
  return a == 1 ? 1 : (p - p / a) * invert(p % a) % p;
}

Job<Numbers> my_inverses(const Numbers& x, const residua::Context& /*context*/) {
  const auto y = std::make_shared<Numbers>(x.size());
  return {.run = [&x, y] { std::ranges::transform(x, y->begin(), invert); },
          .answer = [y] { return *y; }};
}

const Plugin inverses_plugin([](Registry& registry) {
  const Problem<Numbers, Numbers> problem = {"inverses", generate, verify};
  registry.add(
      Workload{.name = "inverses",
               .help = "the inverses of residues modulo 65521",
               .parameters = {{.name = "length", .help = "the residues", .max = 1 << 28}}});
  registry.add(problem.candidate("mine", "by repeated division of p", my_inverses));
});
