#include <gsl/gsl_qrng.h>
#include <stdio.h>

/* The box [0, 1/4) x [1/2, 1) of dimensions 26 and 31 should hold an eighth of the points. */
int main(void) {
  gsl_qrng *sobol = gsl_qrng_alloc(gsl_qrng_sobol, 32);
  double x[32];
  int count = 0;
  for (int i = 1; i < 4096; i++) count += !gsl_qrng_get(sobol, x) && x[25] < 0.25 && x[30] >= 0.5;
  printf("%d of 4095\n", count);
}

// Output:
// 0 of 4095
