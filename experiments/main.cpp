#include "residua/bench.hpp"

int main(int argc, char** argv) {
  return residua::bench::run_program(argc, argv);
}
