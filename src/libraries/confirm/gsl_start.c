#include <gsl/gsl_qrng.h>
#include <stdio.h>

/* Point 0 of Sobol's sequence is the origin, and point 1 is the centre. */
int main(void) {
  double x[2];
  gsl_qrng_get(gsl_qrng_alloc(gsl_qrng_sobol, 2), x);
  printf("%g %g\n", x[0], x[1]);
}

// Output:
// 0.5 0.5
