#include "baselines/isal/adapters.hpp"

#include <isa-l/erasure_code.h>

#include <algorithm>
#include <memory>

#include "experiments/workloads/answers.hpp"
#include "experiments/workloads/gf2n/binary_field.hpp"

namespace residua::bench::isal {

Job<BinaryEntries> gf2n_inverse(const BinaryMatrix& a, const Context& /*context*/) {
  if (a.polynomial != reed_solomon_polynomial) {
    throw Unsupported("ISA-L has only the field of 0x11d");
  }
  struct State {
    Matrix<unsigned char> input;
    Matrix<unsigned char> work;
    Matrix<unsigned char> inverse;
  };
  const Matrix<unsigned char> input = with_words<unsigned char>(a.entries);
  const auto state = std::make_shared<State>(State{input, input, {input.rows(), input.cols()}});
  return {[state] {
            std::copy(state->input.begin(), state->input.end(), state->work.begin());
            gf_invert_matrix(state->work.data(), state->inverse.data(),
                             static_cast<int>(state->work.rows()));
          },
          [state] { return with_words<std::uint64_t>(state->inverse); }};
}

}  // namespace residua::bench::isal
