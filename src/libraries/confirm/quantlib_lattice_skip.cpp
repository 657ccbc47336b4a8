#include <cstdio>
#include <ql/math/randomnumbers/latticersg.hpp>

int main() {
  QuantLib::LatticeRsg lattice(1, {1.0}, 16);  // Point i is i/16.
  for (int twice = 0; twice < 2; twice++) {
    lattice.skipTo(5);
    std::printf("point %g\n", 16 * lattice.nextSequence().value[0]);
  }
}

// Output:
// point 5
// point 11
