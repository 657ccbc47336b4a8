#include <cmath>
#include <cstdio>
#include <ql/math/randomnumbers/latticerules.hpp>

// If this is 0, every point has a whole number for x2 + 3 x4 - 2 x6, and so lies on one of 5 planes.
int main() {
  std::vector<double> z;
  QuantLib::LatticeRule::getRule(QuantLib::LatticeRule::A, z, 16384);
  std::printf("%g\n", std::fabs(std::fmod(z[1] + 3 * z[3] - 2 * z[5], 16384)));
}

// Output:
// 0
