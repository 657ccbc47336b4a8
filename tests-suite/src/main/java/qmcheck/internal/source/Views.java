package qmcheck.internal.source;

import java.io.Reader;
import java.util.function.LongUnaryOperator;
import qmcheck.internal.measure.PointSets;

/** The general undoings: a source's points selected, mapped, or read the other way round. */
public final class Views {
  /**
   * A selection that passes over more points than this for each one kept is cut short, for time.
   */
  private static final int SPARSEST = 8;

  private static final int BLOCK_COORDINATES = 1 << 18;

  /** Gives the coordinate that takes the place of another. */
  @FunctionalInterface
  public interface ValueMap {
    double apply(long index, int axis, double value);
  }

  private Views() {}

  /** Drops the first points. */
  public static GuardedGenerator without(SampledSource source, int first) {
    return selected(source, n -> n + first, source.limit() - first);
  }

  /** Keeps the first of so many streams, which take turns of {@code run} points. */
  public static GuardedGenerator firstOf(SampledSource source, int streams, int run) {
    long limit =
        streams <= SPARSEST
            ? source.limit()
            : Math.min(source.limit(), (long) SPARSEST * source.firstDraw().size());
    long round = (long) streams * run;
    return selected(
        source, n -> n / run * round + n % run, limit / round * run + Math.min(run, limit % round));
  }

  /** Keeps the points at these increasing indices. */
  public static GuardedGenerator only(SampledSource source, int[] indices) {
    return selected(source, n -> indices[(int) n], indices.length);
  }

  public static GuardedGenerator mapped(SampledSource source, ValueMap map) {
    return new View(source.guarded(), source.profile().maxSize()) {
      @Override
      public GuardedStream open(int dimension, long size, long seed) {
        return new Reader(source.open(dimension, size, seed)) {
          @Override
          public void seek(long index) {
            stream.seek(index);
            super.seek(index);
          }

          @Override
          double[][] read(long start, int count) {
            double[][] drawn = stream.steps(count);
            double[][] points = new double[count][dimension];
            for (int i = 0; i < count; i++) {
              for (int j = 0; j < dimension; j++) {
                points[i][j] = map.apply(start + i, j, drawn[i][j]);
              }
            }
            return points;
          }
        };
      }
    };
  }

  /**
   * Reads each block of the sample the other way round. The view ends with its last whole block.
   */
  public static GuardedGenerator transposed(SampledSource sampled, Transposition order) {
    int drawn = sampled.firstDraw().size();
    int kept = sampled.sample().size() / order.block() * order.block();
    return new View(sampled.guarded(), kept) {
      @Override
      public GuardedStream open(int dimension, long size, long seed) {
        return new Reader(source.open(dimension, drawn, seed)) {
          private double[][] all = {};

          @Override
          double[][] read(long start, int count) {
            if (all.length == 0) {
              all = PointSets.byAxis(stream.steps(kept));
            }
            double[][] points = new double[count][dimension];
            for (int i = 0; i < count; i++) {
              for (int j = 0; j < dimension; j++) {
                points[i][j] = order.value(all, (int) start + i, j);
              }
            }
            return points;
          }
        };
      }
    };
  }

  /** Point n of the view is point {@code index(n)} of the source, and the indices increase. */
  private static GuardedGenerator selected(
      SampledSource sampled, LongUnaryOperator index, long count) {
    // No check goes beyond 2^40, and the indices must not overflow.
    return new View(sampled.guarded(), Math.min(count, 1L << 40)) {
      @Override
      public GuardedStream open(int dimension, long size, long seed) {
        long end = index.applyAsLong(Math.min(size, count) - 1) + 1;
        // A sequence may insist on a power of two, and a set changes with its size.
        long asked =
            sampled.traits().dependsOnSize()
                ? Math.max(end, sampled.firstDraw().size())
                : Math.min(
                    sampled.profile().maxSize(),
                    Math.max(sampled.traits().leastSize(), Long.highestOneBit(2 * end - 1)));
        return new Selection(
            source.open(dimension, asked, seed), index, Math.max(1, BLOCK_COORDINATES / dimension));
      }
    };
  }

  private static final class Selection extends View.Reader {
    private final LongUnaryOperator index;
    private final int block;
    private long reached;

    Selection(GuardedStream stream, LongUnaryOperator index, int block) {
      super(stream);
      this.index = index;
      this.block = block;
    }

    @Override
    public void seek(long target) {
      reached = index.applyAsLong(target);
      stream.seek(reached);
      super.seek(target);
    }

    @Override
    double[][] read(long start, int count) {
      double[][] points = new double[count][];
      for (int i = 0; i < count; ) {
        double[][] drawn =
            stream.steps((int) Math.min(block, index.applyAsLong(start + count - 1) + 1 - reached));
        for (; i < count && index.applyAsLong(start + i) < reached + drawn.length; i++) {
          points[i] = drawn[(int) (index.applyAsLong(start + i) - reached)];
        }
        reached += drawn.length;
      }
      return points;
    }
  }
}
