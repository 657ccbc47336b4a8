package qmcheck.internal.source;

import java.util.Arrays;
import java.util.List;

/** The first {@code count} points of a stream of this dimension and size, under each seed. */
public record SeedSeries(int dimension, long size, List<Long> seeds, int count) {
  public SeedSeries(int dimension, long size, long[] seeds, int count) {
    this(dimension, size, Arrays.stream(seeds).boxed().toList(), count);
  }

  public SeedSeries withDimension(int other) {
    return new SeedSeries(other, size, seeds, count);
  }

  public long coordinates() {
    return (long) seeds.size() * count * dimension;
  }
}
