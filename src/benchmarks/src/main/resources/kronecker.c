/* A server whose points cost almost nothing, so that ServerBenchmark measures their delivery. */
#include "qmcheck.h"

static uint32_t sample(uint32_t index, uint32_t dimension, uint32_t seed) {
  return index * (2 * dimension + 1) * 2654435769u + seed;
}

static void next(qmcheck_stream *stream, double *point) {
  for (uint32_t j = 0; j < stream->dimension; j++) {
    point[j] = sample((uint32_t)stream->index, j, (uint32_t)stream->seed) * 0x1p-32;
  }
}

int main(int count, char **arguments) {
  int integers = count > 1 && !strcmp(arguments[1], "uint32");
  return integers ? qmcheck_serve_sample(sample, "") : qmcheck_serve_stream(next, "");
}
