package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.recognition.TableMatch;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Sample;

/** The points are one sequence, and not several that take turns. */
public final class StreamsCheck extends BuiltInCheck {
  private static final int MOST_STREAMS = 32;

  /** The numbers of points that a stream may give at each turn. */
  private static final int[] RUNS = {1, 2, 4, 8, 10, 16, 32, 64, 100, 128, 256};

  /** The sizes at which a stream is held against the whole. */
  private static final int[] SIZES = {128, 256, 512, 1024};

  /** What one value in each cell leaves of N²·T², since the counts do not show it. */
  private static final double WITHIN_CELLS = 1.0 / 6;

  /**
   * Niederreiter's axes are not stratified at every size, and a random matrix is so at half of
   * them.
   */
  private static final double MOSTLY = 0.8;

  /** Streams that take turns of {@code run} points. */
  public record Interleaved(int streams, int run) implements Symptom {
    public String summary() {
      return format(
          "The points are %d sequences that take turns%s.",
          streams, run == 1 ? "" : " of " + count(run, "point"));
    }

    private int index(int stream, int n) {
      return (n / run * streams + stream) * run + n % run;
    }

    /** Returns how many points each stream has in the sample. */
    private int length(Sample sample) {
      return sample.size() / (streams * run) * run;
    }
  }

  public StreamsCheck() {
    super(
        Declaration.of(
                "structure.streams",
                "Streams that take turns",
                Aspect.START,
                "Deals the points out to 2 to 32 streams, and holds each against as many successive points. Where workers with seeds of their own take turns, every stream is more even than the whole.")
            .warns(
                "Each of k streams follows a construction by itself and is better than the whole by √(k/2) in squared discrepancy, and the whole is no sequence that has such parts.")
            .warns(
                "With no known construction, the first stream of k is better by √k in squared discrepancy on each of 8 axes, and far better than random.")
            .needs(Need.points(4 * SIZES[0]))
            .reports(Interleaved.class)
            .cannotSee(
                "Streams that come in no fixed order, or in turns other than 10, 100 and the powers of 2 up to 256.")
            .mend("Draw all points from one sequence."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    if (hasEvenParts(context.recognition()) || followsTable(context) || isOneNet(context)) {
      return Finding.pass("The points follow one construction throughout.");
    }

    double[][] whole = errors(Excerpt.axes(sample, n -> n, sample.size(), Excerpt.AXES));

    boolean perfect =
        Arrays.stream(whole)
            .flatMapToDouble(Arrays::stream)
            .allMatch(error -> error == WITHIN_CELLS);
    for (int run : perfect ? new int[0] : RUNS) {
      for (int streams = 2; streams <= MOST_STREAMS; streams++) {
        Optional<Finding.Draft> found = test(context, new Interleaved(streams, run), whole);
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    return Finding.pass(
        format("The points are not 2 to %d more even streams that take turns.", MOST_STREAMS));
  }

  /** Every k-th point of such a sequence is another of its kind, which may be the more even. */
  private static boolean hasEvenParts(Recognition recognition) {
    Structure structure = recognition.structure();
    int[] bases = Arrays.stream(structure.radicalBases()).filter(base -> base > 0).toArray();
    return structure.mirrored()
        || structure.takesEqualSteps()
        || structure.latticeVector().isPresent()
        || (structure.netBase() > 0 && structure.offset() > 0)
        || (bases.length > 0
            && (!structure.permutesDigits() || Arrays.stream(bases).allMatch(Primes::isPrime)));
  }

  /** Streams that take turns would move the columns of a published table from their places. */
  private static boolean followsTable(CheckContext context) {
    return context
        .recognition()
        .net()
        .map(net -> net.construction().table())
        .filter(TableMatch::exact)
        .isPresent();
  }

  /**
   * A few wrong points make a net less even than its parts, and leave its matrices plain to see or
   * its larger sizes stratified.
   */
  private static boolean isOneNet(CheckContext context) {
    int base = context.recognition().netBase();
    Sample sample = context.sample();
    return base > 0
        && context.recognition().departures().findAny().isPresent()
        && (context.recognition().net().isPresent()
            || stratifiedShare(
                    Excerpt.axes(sample, n -> n, sample.size(), Excerpt.AXES), base, SIZES[2])
                == 1);
  }

  private static Optional<Finding.Draft> test(
      CheckContext context, Interleaved turns, double[][] whole) {
    Sample sample = context.sample();
    int length = Math.min(turns.length(sample), SIZES[SIZES.length - 1]);
    IntUnaryOperator first = n -> turns.index(0, n);
    // One axis dismisses nearly every way of dealing.
    if (length < Math.max(SIZES[0], 4 * turns.run())
        || !isEven(Excerpt.axes(sample, first, length, 1)[0])) {
      return Optional.empty();
    }
    double[][] axes = Excerpt.axes(sample, first, length, Excerpt.AXES);
    double[][] own = errors(axes);
    double[] ratios =
        IntStream.range(0, own.length)
            .mapToDouble(
                j ->
                    mean(
                        IntStream.range(0, own[j].length)
                            .mapToDouble(i -> whole[j][i] / own[j][i])))
            .toArray();
    double ratio = mean(Arrays.stream(ratios));

    // Long turns of one sequence are even too, and may pass over the flaws of one axis.
    boolean onFewAxes =
        turns.run() > 1
            && 2 * Arrays.stream(ratios).filter(one -> one > 1).count() <= ratios.length;
    if (ratio <= leastRatio(turns)
        || onFewAxes
        || !Arrays.stream(axes).allMatch(StreamsCheck::isEven)) {
      return Optional.empty();
    }
    boolean plain =
        turns.run() == 1
            && !context.recognition().recognised()
            && ratios.length == Excerpt.AXES
            && Arrays.stream(ratios).allMatch(one -> one * one > turns.streams());
    if (!plain
        && !IntStream.range(0, turns.streams())
            .allMatch(stream -> isSequence(context, turns, stream))) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.warn(turns.summary())
            .measured(
                format(
                    "on an axis, successive points have %s times the squared discrepancy of as many from one stream",
                    ratio),
                "at most " + Text.number(leastRatio(turns)))
            .witness(
                format(
                    "Points 0 to %,d are less even than the first stream, which goes on at points %,d, %,d and %,d.",
                    length - 1,
                    turns.index(0, turns.run()),
                    turns.index(0, 2 * turns.run()),
                    turns.index(0, 3 * turns.run())))
            .symptom(turns)
            .symptomInProjection(context.allAxes()));
  }

  /**
   * The errors of k independent streams add up to k times that of one, and those of two may cancel.
   */
  private static double leastRatio(Interleaved turns) {
    return Math.sqrt(turns.streams() / 2.0);
  }

  /**
   * Every k-th point of a net is a net too, but one of no known construction, that leaves cells
   * empty on some axis. And no more streams than its base can add up to a digital net by chance.
   */
  private static boolean isSequence(CheckContext context, Interleaved turns, int stream) {
    IntUnaryOperator index = n -> turns.index(stream, n);
    int length = turns.length(context.sample());
    Structure found =
        Excerpt.recognize(context, index, length)
            .filter(one -> one.ordered() && one.structure().leap() == 1)
            .map(Recognition::structure)
            .orElse(null);
    Recognition whole = context.recognition();
    if (found == null
        || whole.netBase() == 0
        || found.construction().family() != KnownConstruction.Family.UNKNOWN) {
      return found != null;
    }
    return (whole.net().isEmpty() || turns.streams() <= whole.netBase())
        && stratifiedShare(
                Excerpt.axes(context.sample(), index, length, Excerpt.AXES), whole.netBase(), 64)
            >= MOSTLY;
  }

  /**
   * Returns the share of the axes and sizes with a value in each cell. It allows a twentieth of the
   * χ² of random values, for a dropped first point.
   */
  private static double stratifiedShare(double[][] axes, int base, int least) {
    return IntStream.iterate(base, size -> size <= axes[0].length, size -> size * base)
        .filter(size -> size >= least)
        .boxed()
        .flatMap(size -> Arrays.stream(axes).map(axis -> GridCounts.ofAxis(axis, 0, size, size)))
        .mapToInt(counts -> counts.unevenness() < 0.05 ? 1 : 0)
        .average()
        .orElse(1);
  }

  /**
   * Random values have N²·T² = N/6, and fall below a tenth of that about once in a thousand times.
   */
  private static boolean isEven(double[] axis) {
    return error(axis, axis.length) < axis.length / 60.0;
  }

  /** Returns N²·T² for each axis, at each size that it reaches. */
  private static double[][] errors(double[][] axes) {
    return Arrays.stream(axes)
        .map(
            axis ->
                Arrays.stream(SIZES)
                    .filter(size -> size <= axis.length)
                    .mapToDouble(size -> error(axis, size))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Returns N² times the squared L2 star discrepancy, from the counts in N cells. */
  private static double error(double[] axis, int size) {
    double sum = 0;
    int excess = 0;
    for (int count : GridCounts.ofAxis(axis, 0, size, size).counts()) {
      excess += count - 1;
      sum += (double) excess * excess;
    }
    return sum / size + WITHIN_CELLS;
  }

  private static double mean(DoubleStream ratios) {
    return Math.exp(ratios.map(Math::log).average().orElseThrow());
  }
}
