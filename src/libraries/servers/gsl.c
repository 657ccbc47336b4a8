/* Serves a generator of GSL: gsl sobol|niederreiter|halton|reversehalton. */
#include "qmcheck.h"

#include <gsl/gsl_qrng.h>

static const gsl_qrng_type *type;

/* Like a user's code, this relies on GSL to report a dimension that is too great. */
static void open_stream(qmcheck_stream *stream) {
  stream->state = gsl_qrng_alloc(type, stream->dimension);
}

static void next(qmcheck_stream *stream, double *point) {
  if (gsl_qrng_get(stream->state, point) != GSL_SUCCESS) qmcheck_limit("gsl_qrng_get gives no more");
}

static void close_stream(qmcheck_stream *stream) { gsl_qrng_free(stream->state); }

int main(int count, char **arguments) {
  const gsl_qrng_type *types[] = {gsl_qrng_sobol, gsl_qrng_niederreiter_2, gsl_qrng_halton,
                                  gsl_qrng_reversehalton};
  const char *names[] = {"sobol", "niederreiter", "halton", "reversehalton"};
  for (int i = 0; i < 4 && count == 2; i++) {
    type = types[i];
    qmcheck_generator generator = {next, open_stream, NULL, close_stream};
    if (!strcmp(arguments[1], names[i])) return qmcheck_serve(generator, "");
  }
  fputs("usage: gsl sobol|niederreiter|halton|reversehalton\n", stderr);
  return 2;
}
