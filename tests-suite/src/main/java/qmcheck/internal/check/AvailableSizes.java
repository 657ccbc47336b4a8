package qmcheck.internal.check;

import java.util.stream.IntStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

/** The N-point sets that a source offers: prefixes, a new set for each N, or one set alone. */
public final class AvailableSizes {
  private final CheckContext context;
  private final Sample sample;
  private final Kind kind;

  /** How a source's sets of different sizes are related. */
  public enum Kind {
    /** Each set is a prefix of the next. */
    SEQUENCE,
    /** Each size has a set of its own, as with Hammersley's. */
    SIZED,
    /** There is one set, and a part of it means nothing. */
    FIXED
  }

  AvailableSizes(CheckContext context) {
    this.context = context;
    this.sample = context.sample();
    if (context.traits().dependsOnSize()) {
      kind = offersOtherSizes() ? Kind.SIZED : Kind.FIXED;
    } else {
      kind = context.firstDraw().whole() && !extensible() ? Kind.FIXED : Kind.SEQUENCE;
    }
  }

  public Kind kind() {
    return kind;
  }

  /** Returns whether the sample is only the start of a finite set that was not built to be cut. */
  public boolean fragment() {
    return kind == Kind.SEQUENCE
        && !context.firstDraw().whole()
        && context.limit() < Integer.MAX_VALUE
        && sample.leavesQuarterEmpty(sample.size());
  }

  /**
   * Returns the size on offer nearest to the one wanted: no larger, unless there is one set only.
   */
  public int size(int wanted) {
    return kind == Kind.FIXED ? sample.size() : Math.min(wanted, sample.size());
  }

  /** Returns the sizes on offer from 16 up to {@link #size}, doubling. */
  public int[] sizes(int wanted) {
    int largest = size(wanted);
    IntStream smaller = IntStream.iterate(16, n -> kind != Kind.FIXED && n < largest, n -> 2 * n);
    return IntStream.concat(smaller, IntStream.of(largest)).toArray();
  }

  /** Returns the set of a size on offer, one point to a row, cut to its first coordinates. */
  public double[][] points(int size, int width) {
    if (kind != Kind.SIZED || size == sample.size()) {
      return sample.points(size, width);
    }
    return Sample.clean(draw(size), width);
  }

  private double[][] draw(int size) {
    return context.guarded().firstPoints(context.dimension(), size, context.seed(), size);
  }

  private boolean offersOtherSizes() {
    try {
      return draw(Math.min(16, sample.size())).length > 0;
    } catch (PluginFault fault) {
      return false;
    }
  }

  private boolean extensible() {
    return context.recognition().recognised()
        && context.recognition().ordered()
        && !sample.leavesQuarterEmpty(sample.size() / 4);
  }
}
