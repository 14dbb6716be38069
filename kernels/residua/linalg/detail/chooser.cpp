#include <algorithm>

#include "residua/linalg/detail/methods.hpp"

namespace residua::detail {

const Method& choose_method(const IntegerMatrix& a, std::size_t /*answer_entries*/) {
  return std::min(a.rows(), a.cols()) <= 2 ? fraction_free::method : multimodular::method;
}

}  // namespace residua::detail
