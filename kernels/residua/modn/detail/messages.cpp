#include "residua/modn/detail/messages.hpp"

#include <cstddef>

namespace residua::modn::detail {

std::string abbreviated(const mpz_class& number) {
  constexpr std::size_t most_characters = 40;
  constexpr std::size_t end_characters = 10;
  std::string text = number.get_str();
  if (text.size() <= most_characters) {
    return text;
  }
  const std::size_t digits = text.size() - (number < 0 ? 1 : 0);
  return text.substr(0, end_characters) + "..." + text.substr(text.size() - end_characters) + " (" +
         std::to_string(digits) + " digits)";
}

InvalidInput needs_prime(std::string_view operation, const mpz_class& modulus) {
  return InvalidInput{std::string(operation) + " needs a prime modulus, and " +
                      abbreviated(modulus) + " is composite"};
}

}  // namespace residua::modn::detail
