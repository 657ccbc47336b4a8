#include <cstdio>
#include <ql/math/randomnumbers/faurersg.hpp>
#include <ql/math/randomnumbers/sobolrsg.hpp>

// On the first axis, point 0 of both constructions is 0 and point 1 is 1/base.
int main() {
  std::printf("%g %g\n", QuantLib::SobolRsg(5).nextSequence().value[0],
              QuantLib::FaureRsg(5).nextSequence().value[0]);
}

// Output:
// 0.5 0.2
