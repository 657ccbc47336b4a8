#include <cmath>
#include <cstdio>
#include <ql/math/randomnumbers/latticerules.hpp>

// The vector was searched for powers of 2. If this is 0, dimension 5 of a lattice of 10,000 points
// starts again after 2,000.
int main() {
  std::vector<double> z;
  QuantLib::LatticeRule::getRule(QuantLib::LatticeRule::A, z, 10000);
  std::printf("%g\n", std::fmod(2000 * z[4], 10000));
}

// Output:
// 0
