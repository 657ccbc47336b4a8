#include <boost/random/niederreiter_base2.hpp>
#include <boost/random/sobol.hpp>
#include <cstdio>

// On the first axis, point 0 of both constructions is 0 and point 1 is 1/2.
int main() {
  std::printf("%g %g\n", boost::random::sobol(1)() * 0x1p-64,
              boost::random::niederreiter_base2(1)() * 0x1p-64);
}

// Output:
// 0.5 0.5
