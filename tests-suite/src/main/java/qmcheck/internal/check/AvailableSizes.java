package qmcheck.internal.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.FirstDraw;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

/** The N-point sets that a source offers: prefixes, a new set for each N, or one set alone. */
public final class AvailableSizes {

  /** An eighth of a smaller set has too few points to tell. */
  private static final int FEWEST_TO_MEASURE = 128;

  private static final int LEADING = 8;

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

    if (context.onlySize().isPresent()) {
      kind = Kind.FIXED;
    } else if (context.traits().dependsOnSize()) {
      kind = gives(Math.min(16, sample.size())) ? Kind.SIZED : Kind.FIXED;
    } else {

      // With no second draw to compare, only the points can show that a part of them means
      // something.
      boolean oneDraw = context.firstDraw().whole() || !context.traits().repeatable();
      kind = oneDraw && !extensible() ? Kind.FIXED : Kind.SEQUENCE;
    }
  }

  public Kind kind() {
    return kind;
  }

  /** Returns whether the sample is only the start of a finite set that was not built to be cut. */
  public boolean fragment() {
    return kind == Kind.SEQUENCE
        && !context.firstDraw().whole()
        && FirstDraw.isTooLarge(context)
        && sample.leavesQuarterEmpty(sample.size());
  }

  /** Returns these sets, or skips the check if only a part of one could be drawn. */
  public AvailableSizes whole() {
    if (fragment()) {
      throw new CheckSkippedException(
          "The set is too large to draw whole, and its start is not spread out.");
    }
    return this;
  }

  /**
   * Returns the size on offer nearest to the one wanted: no larger, unless there is one set only.
   */
  public int size(int wanted) {
    return kind == Kind.FIXED ? sample.size() : Math.min(wanted, sample.size());
  }

  /** Returns the prefixes of a sequence's sample that the shorter batteries take for theirs. */
  public int[] ofShorterBatteries() {
    return Arrays.stream(BatterySizes.values())
        .mapToInt(battery -> battery.sample(context.dimension()))
        .filter(size -> kind == Kind.SEQUENCE && size < sample.size() && !fragment())
        .toArray();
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

  /** Returns whether {@link #points} has a set of this size, which is at most the sample's. */
  public boolean offers(int size) {
    return !context.traits().dependsOnSize()
        || size == sample.size()
        || (kind == Kind.SIZED && gives(size));
  }

  /**
   * Returns whether a fault comes from a source that gives fewer points at sizes that are no
   * square.
   */
  boolean isRoundedDown(PluginFault fault) {
    return fault.kind() == PluginFault.Kind.BAD_OUTPUT && kind == Kind.SIZED && !gives(32);
  }

  private boolean gives(int size) {
    try {
      return draw(size).length > 0;
    } catch (PluginFault fault) {
      return false;
    }
  }

  /** Returns whether the order of the sample is built too, and is not that of a shuffle. */
  public boolean isInOrder() {
    return sample.size() >= FEWEST_TO_MEASURE && startsEvenly(4) && startsEvenly(8);
  }

  private boolean extensible() {
    if (sample.leavesQuarterEmpty(sample.size() / 4)) {
      return false;
    }
    return (context.recognition().recognised() && context.recognition().ordered())
        || (!context.structure().takesEqualSteps() && isInOrder());
  }

  /**
   * Returns whether the first of so many parts is far more even than a part drawn at random. Of a
   * perfectly even set, a random share f has 1 − f times the χ² of random points.
   */
  private boolean startsEvenly(int parts) {
    int count = sample.size() / parts;
    double unevenness =
        Arrays.stream(context.firstAxes(LEADING))
            .mapToDouble(
                j ->
                    GridCounts.ofAxis(sample.axis(j), 0, count, Math.min(64, count / 2))
                        .unevenness())
            .average()
            .orElseThrow();
    return unevenness < GridCounts.BETTER_THAN_RANDOM * (1 - 1.0 / parts);
  }
}
