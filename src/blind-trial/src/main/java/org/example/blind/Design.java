package org.example.blind;

import qmcheck.api.Claims;

/** A sampler with what it declares of itself. */
record Design(Sampler sampler, int maxDimension, long maxSize, Claims claims) {
  static final int MAX_DIMENSION = 16;
  static final Claims SEQUENCE = Claims.none().withExtensible();
  static final Claims RANDOMIZED_SEQUENCE = SEQUENCE.withRandomized();

  /** A randomized sequence of up to 2^32 points. */
  static Design sequence(Sampler sampler) {
    return new Design(sampler, MAX_DIMENSION, 1L << 32, RANDOMIZED_SEQUENCE);
  }

  /** A randomized set of up to 2^20 points, which depend on its size. */
  static Design set(Sampler sampler) {
    return new Design(sampler, MAX_DIMENSION, 1L << 20, Claims.none().withRandomized());
  }

  Design axes(int limit) {
    return new Design(sampler, limit, maxSize, claims);
  }

  Design points(long limit) {
    return new Design(sampler, maxDimension, limit, claims);
  }

  Design unlimited() {
    return points(Long.MAX_VALUE);
  }

  Design claiming(Claims promised) {
    return new Design(sampler, maxDimension, maxSize, promised);
  }
}
