#include "residua/multimod/samples.hpp"

#include <algorithm>

#include "residua/multimod/digits.hpp"

namespace residua::multimod {

Samples choose_samples(std::size_t rows, std::size_t cols) {
  constexpr std::size_t scatter = 2654435761;
  const std::size_t count = std::min(2 * std::max(rows, cols), (rows * cols + 7) / 8);
  Samples samples(count);
  for (std::size_t s = 0; s < count; ++s) {
    const std::size_t step = s / 2;
    samples[s] = s % 2 == 0 ? step % rows * cols + step % cols : s * scatter % (rows * cols);
  }
  return samples;
}

void sample_long_entries(const IntegerMatrix& a, std::size_t bits, std::size_t count,
                         Samples& samples) {
  Samples found;
  for (std::size_t index = 0; index < a.size(); ++index) {
    if (bit_length(a.data()[index]) > bits) {
      found.push_back(index);
    }
  }
  for (std::size_t k = 0; k < found.size(); k += found.size() / count + 1) {
    samples.push_back(found[k]);
  }
}

std::vector<mpz_class> sampled(const IntegerMatrix& a, const Samples& samples) {
  std::vector<mpz_class> values;
  values.reserve(samples.size());
  for (const std::size_t index : samples) {
    values.push_back(a.data()[index]);
  }
  return values;
}

}  // namespace residua::multimod
