#include "cli/commands.hpp"

namespace residua::cli {
namespace {

constexpr std::array<Command, 9> all_commands = {{
    {.operation = Operation::inv,
     .name = "inv",
     .operands = {"A"},
     .summary = "The inverse of a square matrix",
     .examples = "  residua inv a.csv\n"
                 "  residua inv a.mtx --mod 65521 -o inverse.mtx\n"
                 "  echo '[[1, 2], [3, 4]]' | residua inv -",
     .takes_field = true,
     .yields_matrix = true},
    {.operation = Operation::pinv,
     .name = "pinv",
     .operands = {"A"},
     .summary = "The Moore-Penrose inverse of any matrix",
     .examples = "  residua pinv a.csv -o pseudoinverse.json",
     .yields_matrix = true},
    {.operation = Operation::solve,
     .name = "solve",
     .operands = {"A", "B"},
     .summary = "An X with A X = B; if there are many, free unknowns are 0",
     .examples = "  residua solve a.csv b.csv\n"
                 "  residua solve a.csv b.csv --gf2 16",
     .takes_field = true,
     .yields_matrix = true},
    {.operation = Operation::mul,
     .name = "mul",
     .operands = {"A", "B"},
     .summary = "The product A B",
     .examples = "  residua inv a.csv | residua mul a.csv -\n"
                 "  residua mul a.csv b.csv --gf2 8:0x11d",
     .takes_field = true,
     .yields_matrix = true},
    {.operation = Operation::det,
     .name = "det",
     .operands = {"A"},
     .summary = "The determinant of a square matrix",
     .examples = "  residua det a.csv\n"
                 "  residua det a.csv --mod 2^61-1 --json",
     .takes_field = true},
    {.operation = Operation::rank,
     .name = "rank",
     .operands = {"A"},
     .summary = "The rank of any matrix",
     .examples = "  residua rank a.sms\n"
                 "  residua rank a.sms --mod 2",
     .takes_field = true},
    {.operation = Operation::charpoly,
     .name = "charpoly",
     .operands = {"A"},
     .summary = "The characteristic polynomial det(xI - A)",
     .examples = "  residua charpoly a.csv"},
    {.operation = Operation::eig,
     .name = "eig",
     .operands = {"A"},
     .summary = "Exact eigenvalues, their multiplicities and eigenvectors",
     .examples = "  residua eig a.csv\n"
                 "  residua eig a.mtx -o eigenspaces.json"},
    {.operation = Operation::gcd,
     .name = "gcd",
     .operands = {"F", "G"},
     .summary = "The greatest common divisor of two polynomials over the integers",
     .examples = "  residua gcd 'x^2 - 1' '-3x^2 + 6x - 3'\n"
                 "  residua gcd f.txt '(t + 1)**5'"},
}};

}  // namespace

std::span<const Command> commands() {
  return all_commands;
}

}  // namespace residua::cli
