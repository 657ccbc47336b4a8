package qmcheck.internal.integrand;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Caches an integrand's constants in each dimension, so that a value costs one look-up. */
final class DimensionCache<T> {
  private final AtomicReferenceArray<T> known;
  private final IntFunction<T> compute;

  DimensionCache(int maxDimension, IntFunction<T> compute) {
    this.known = new AtomicReferenceArray<>(maxDimension + 1);
    this.compute = compute;
  }

  T get(int dimension) {
    T value = known.get(dimension);
    if (value == null) {
      // Two threads may both compute it, and they get the same.
      value = compute.apply(dimension);
      known.set(dimension, value);
    }
    return value;
  }
}
