#include <gsl/gsl_qrng.h>
#include <stdio.h>

static void show(const gsl_qrng_type *type, unsigned dimension) {
  gsl_qrng *generator = gsl_qrng_alloc(type, dimension);
  double x[41], sum = 0;
  int status = 0;
  for (int i = 0; i < 1000; i++, sum += x[0]) status |= gsl_qrng_get(generator, x);
  printf("%s, %u dimensions: status %d, mean %.1f\n", type->name, dimension, status, sum / 1000);
}

int main(void) {
  show(gsl_qrng_niederreiter_2, 13);
  show(gsl_qrng_sobol, 41);
}

// Output:
// niederreiter-base-2, 13 dimensions: status 0, mean 0.0
// sobol, 41 dimensions: status 0, mean 0.0
