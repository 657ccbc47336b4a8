package qmcheck.internal.check;

import static qmcheck.internal.result.Text.count;

import java.util.function.Consumer;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.source.CheckSkippedException;

/**
 * Something that a check needs of its source.
 *
 * @param require throws a {@link qmcheck.internal.source.CheckSkippedException} if it is missing
 */
public record Need(String words, Consumer<CheckContext> require) {
  public static final Need REPEATABLE =
      new Need("the same points each time", CheckContext::requireRepeatable);
  public static final Need RANDOMIZED =
      new Need("a seed that changes the points", Need::requireRandomized);

  /** The fewest points in which a construction is looked for. */
  public static final Need RECOGNITION = points(Recognizer.FEWEST_POINTS);

  /** A file of points has no such feature. */
  public static Need generator(String feature) {
    return new Need(
        "a generator, and not a file of points", context -> context.requireGenerator(feature));
  }

  public static Need points(int fewest) {
    return new Need(count(fewest, "point"), context -> context.sample(fewest));
  }

  public static Need axes(int fewest) {
    return new Need(count(fewest, "dimension"), context -> context.requireDimension(fewest));
  }

  private static void requireRandomized(CheckContext context) {
    context.requireGenerator("seed");
    context.sample(SeedDraws.FIRST_POINTS);
    if (!context.traits().repeatable()) {
      throw new CheckSkippedException(
          "The generator gives other points each time, whatever the seed.");
    }
    if (!context.traits().dependsOnSeed()) {
      throw CheckSkippedException.notApplicable("The seed does not change the points.");
    }
  }
}
