/* The first two dimensions of Sobol's sequence with a digital shift, as a renderer's sampler. */
#include "qmcheck.h"

/* The finalizer of MurmurHash3. */
static uint32_t mix(uint32_t x) {
  x = (x ^ x >> 16) * 0x85ebca6bu;
  x = (x ^ x >> 13) * 0xc2b2ae35u;
  return x ^ x >> 16;
}

static uint32_t sample(uint32_t index, uint32_t dimension, uint32_t seed) {
  uint32_t x = mix(mix(seed) + dimension);
  for (uint32_t v = 1u << 31; index; index >>= 1, v = dimension ? v ^ v >> 1 : v >> 1) {
    x ^= v & -(index & 1);
  }
  return x;
}

int main(void) { return qmcheck_serve_sample(sample, "name=sobol2d max-dim=2 net=2:0 randomized"); }
