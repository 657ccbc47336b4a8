package qmcheck.internal.check.axes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/** No axis is constant, is a copy of another, or is cut from a narrower stream. */
public final class DegenerateAxesCheck extends BuiltInCheck {
  private static final int FEWEST_POINTS = 16;
  private static final int RESHAPED_POINTS = 2048;

  /** Axes, in increasing order, that have one value throughout the sample. */
  public record ConstantAxes(int[] axes) implements Symptom {}

  /** Read fewer at a time, the coordinates form a recognised construction. */
  public record NarrowStream() implements Symptom {}

  public DegenerateAxesCheck() {
    super(
        Declaration.of(
                "axes.degenerate",
                "Constant and copied axes",
                Aspect.AXES,
                "Every dimension must vary, and hold something of its own.")
            .fails("An axis is constant.")
            .fails("The points are a narrower stream, reshaped.")
            .fails("An axis is a delayed copy of another.")
            .fails(
                "An axis copies, mirrors, shifts or rescrambles another at 99% of the sample and of the scatter.")
            .fails(
                "It does so for more points than a sound construction's axes can agree, even if they part later.")
            .warns(
                "It does so in the sample only, which is too short for all sound axes to differ.")
            .threshold(
                "Chance that a random lattice has such a pair",
                CopyChance.IN_A_LATTICE,
                "Among the axes up to the pair's. A search never picks a component twice while others are left")
            .needs(Need.points(FEWEST_POINTS))
            .reports(ConstantAxes.class, NarrowStream.class, AxisCopy.class)
            .cannotSee(
                "A delay beyond 2^23 coordinates. One longer than the sample is looked for only if the first axis leaves half of the square empty with another.")
            .mend("Check that every dimension has its parameters and is advanced."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    return reshaped(context, sample)
        .or(() -> constant(sample))
        .or(() -> copies(context, sample))
        .orElseGet(
            () ->
                Finding.pass(
                    sample.dimension() == 1
                        ? "The axis is not constant."
                        : format(
                            "Over %s, no axis is constant, and none copies, mirrors, shifts or delays another.",
                            count(sample.size(), "point"))));
  }

  private static Optional<Finding.Draft> constant(Sample sample) {
    int[] axes =
        IntStream.range(0, sample.dimension())
            .filter(j -> Arrays.stream(sample.axis(j)).allMatch(x -> x == sample.axis(j)[0]))
            .toArray();
    if (axes.length == 0) {
      return Optional.empty();
    }

    return Optional.of(
        Finding.fail("The points are constant in " + dimensions(axes) + ".")
            .witness(
                format(
                    "Dimension %d is %s in all %s.",
                    axes[0] + 1, number(sample.axis(axes[0])[0], 8), count(sample.size(), "point")))
            .symptom(new ConstantAxes(axes))
            .spoils(axes));
  }

  /** Reading the coordinates in one long row, a few at a time, undoes the reshaping. */
  private static Optional<Finding.Draft> reshaped(CheckContext context, Sample sample) {
    int s = sample.dimension();
    int[] widths =
        IntStream.concat(IntStream.rangeClosed(1, 8), IntStream.of(s / 4, s / 3, s / 2))
            .filter(w -> w >= 1 && w < s && w <= 64)
            .distinct()
            .toArray();
    for (int width : widths) {
      // Successive values of a sequence's first axis leave much of the square empty.
      int[] cells = GridCounts.ofPair(sample.axis(0), sample.axis(width), 8, 8).counts();
      if (Arrays.stream(cells).filter(count -> count == 0).count() < cells.length / 4) {
        continue;
      }
      int size = (int) Math.min(RESHAPED_POINTS, (long) sample.size() * s / width);
      double[][] narrow = new double[width][size];
      for (int i = 0; i < width * size; i++) {
        narrow[i % width][i / width] = sample.axis(i % s)[i / s];
      }
      Recognition stream =
          Recognizer.recognize(
              narrow, sample.resolution(), Recognizer.FarPoints.NONE, context.runner());
      // A few wide points say little, and values that are bunched together fit any rule.
      boolean convincing =
          size * width >= 8 * s
              // Axes that mirror earlier ones read as antithetic pairs.
              && !stream.structure().mirrored()

              // A copied axis reads as a net that ignores the last digit of its index.
              && !Arrays.equals(sample.axis(0), sample.axis(width))
              && size >= 256
              && GridCounts.ofAxis(narrow[0], 0, size, 4).gap().distance() < 0.1;
      if (convincing && stream.recognised() && stream.unexplainedAxes().length == 0) {
        PairPicture picture = PairPicture.of(sample, 0, width);
        return Optional.of(
            Finding.fail(
                    format(
                        "The points are a %d-dimensional stream reshaped into %d dimensions.",
                        width, s))
                .witness(
                    format(
                        "Read %s at a time, the values are: %s. %s",
                        count(width, "coordinate"), stream.describe(), picture.witness()))
                .spoils(context.allAxes())
                .symptom(new NarrowStream())
                .show(picture.scatter()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding.Draft> copies(CheckContext context, Sample sample) {
    List<AxisCopy> inSample = AxisCopy.find(sample, Math.max(2, context.recognition().netBase()));
    List<AxisCopy> copies = inSample.isEmpty() ? LongDelays.find(context) : inSample;
    if (copies.isEmpty()) {
      return Optional.empty();
    }
    // In high dimension two sound axes can agree for a long time, and part later.
    Optional<double[][]> far = context.farPoints().scattered();
    CopyChance chance = new CopyChance(context);
    List<AxisCopy> lasting =
        copies.stream()
            .filter(
                pair ->
                    pair.lag() != 0
                        || far.filter(axes -> pair.holds(axes, sample.resolution().tolerance()))
                            .isPresent()
                        || chance.rulesOut(pair))
            .toList();
    List<AxisCopy> reported = lasting.isEmpty() ? copies : lasting;
    AxisCopy shown = reported.get(0);
    int[] copiers = reported.stream().mapToInt(AxisCopy::second).distinct().sorted().toArray();
    String others =
        copiers.length > 1 ? " In all, " + dimensions(copiers) + " are such copies." : "";
    boolean parts =
        shown.lag() == 0
            && far.filter(axes -> !shown.holds(axes, sample.resolution().tolerance())).isPresent();
    String extent =
        parts
            ? format(" up to N = 2^%d, which is too long for chance", chance.heldBits(shown))
            : "";
    PairPicture picture = PairPicture.of(sample, shown.first(), shown.second());
    Finding.Draft draft =
        lasting.isEmpty()
            ? Finding.warn(
                    format(
                        "%s over the first %s. %s",
                        shown.describe(),
                        count(sample.size(), "point"),
                        far.isPresent()
                            ? "The axes part later, as sound ones may in high dimension."
                            : "So few points in so many dimensions cannot all differ, so this need not be a defect."))
                .advice("Use more points or fewer dimensions.")
            : Finding.fail(shown.describe() + extent + "." + others).symptom(shown);
    return Optional.of(
        draft
            .symptomInProjection(shown.first(), shown.second())

            // The points cannot tell which of two axes is the copy.
            .spoils(
                reported.stream()
                    .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                    .distinct()
                    .sorted()
                    .toArray())
            .measured(count(copies.size(), "such pair"), "none")
            .witness(picture.witness())
            .show(picture.scatter()));
  }
}
