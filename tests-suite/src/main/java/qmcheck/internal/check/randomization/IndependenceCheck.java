package qmcheck.internal.check.randomization;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.ErrorBars;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.Need;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Seeds;

/** Seeds that count upwards give independent replicates, as error bars assume. */
public final class IndependenceCheck extends BuiltInCheck {

  private static final int INDEX = 7;
  public static final String REMEDY =
      "Hash the seed before use, as SplittableRandom does and Random does not, or take seeds that lie far apart.";

  /** One coordinate under successive seeds, whose steps are not those of independent values. */
  public record DependentSeeds(double[] values) implements Symptom {}

  /** Each seed starts its first axis where the seed before started a later one. */
  public record ReusedAcrossAxes() implements Symptom {}

  public IndependenceCheck() {
    super(
        Declaration.of(
                "randomization.independence",
                "Independence of replicates",
                Aspect.SEEDS,
                "Seeds 1, 2, 3 and so on must give independent replicates, or error bars from them are too narrow.")
            .warns("Over consecutive seeds a point drifts, or stays near its last place.")
            .fails("It does, and the generator claims to be randomized.")
            .warns("Each seed reuses the randomization of the one before, in earlier dimensions.")
            .statistical("Hoeffding's bound on fair signs, over all axes")
            .sizes(Replicates.SEEDS)
            .needs(Need.RANDOMIZED)
            .reports(DependentSeeds.class, ReusedAcrossAxes.class)
            .cannotSee("Dependence between seeds that are not neighbours.")
            .mend(REMEDY)
            .forProgram("too few seeds, except in the thorough battery"));
  }

  @Override
  public void expectSeeds(CheckContext context) {
    Replicates.expect(context, seeds(context));
  }

  private static long[] seeds(CheckContext context) {
    return Seeds.consecutive(context.seed(), Replicates.count(context));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (!context.can(Capability.CHEAP_STREAMS) && Replicates.COSTLY_SEEDS.in(context) < 256) {
      return Finding.skipped(
          "It takes hundreds of seeds, and only the thorough battery starts a program so often.");
    }
    Replicates replicates = Replicates.draw(context, seeds(context));
    // Unequal coordinates rise or fall by a fair coin, whatever their distribution is.
    int pairs = replicates.size() / 2;
    double bound =
        Math.sqrt(2 * Math.log(4.0 * replicates.dimension() / FalseAlarms.PER_CHECK) / pairs);
    Dependence worst = strongest(replicates);

    int reused = worst.bias <= bound ? reusedAxis(replicates) : 0;
    Finding.Draft draft =
        reused > 0
            ? Finding.warn(
                    format(
                        "Neighbouring seeds share their randomization, %s apart.",
                        reused == 1 ? "one dimension" : count(reused, "dimension")))
                .witness(
                    format(
                        "Dimension %d of point 0 under seed %d equals dimension 1 under the next seed, and so on for all %s.",
                        reused + 1, context.seed(), count(replicates.size(), "seed")))
                .symptom(new ReusedAcrossAxes())
            : finding(context, worst, bound, replicates);
    return draft.figure(
        ErrorBars.FIGURE, draft.status() == Status.PASS ? ErrorBars.UNREFUTED : ErrorBars.UNSOUND);
  }

  /** Returns the later axis that starts exactly where the first does under the next seed, or 0. */
  private static int reusedAxis(Replicates replicates) {
    double[] first = replicates.across(0, 0);
    int last = first.length - 1;
    return 2 * replicates.distinct(0, 0) <= first.length
        ? 0
        : IntStream.range(1, replicates.dimension())
            .filter(j -> Arrays.equals(first, 1, last + 1, replicates.across(0, j), 0, last))
            .findFirst()
            .orElse(0);
  }

  /** The mean sign of one axis's steps from seed to seed, or of their lengths against others. */
  private record Dependence(int axis, boolean nearer, double bias) {}

  private static Dependence strongest(Replicates replicates) {
    List<Dependence> all = new ArrayList<>();
    for (int j = 0; j < replicates.dimension(); j++) {
      for (boolean nearer : new boolean[] {false, true}) {
        all.add(new Dependence(j, nearer, Math.abs(signBias(replicates.across(INDEX, j), nearer))));
      }
    }
    return Collections.max(all, Comparator.comparingDouble(Dependence::bias));
  }

  private static Finding.Draft finding(
      CheckContext context, Dependence worst, double bound, Replicates replicates) {
    Finding.Draft draft;
    if (worst.bias <= bound) {
      draft =
          Finding.pass(
              "No dependence shows between the replicates of "
                  + count(replicates.size(), "consecutive seed")
                  + ".");
    } else {
      boolean claimed = context.guarded().claims(context.dimension()).randomized();
      draft =
          new Finding.Draft(
                  claimed ? Status.FAIL : Status.WARN,
                  "Neighbouring seeds give dependent replicates, so error bars from them are too narrow.")
              .witness(
                  format(
                      "From each seed to the next, dimension %d of point %d %s.",
                      worst.axis + 1,
                      INDEX,
                      worst.nearer
                          ? "moves less, or more, than it does to a distant seed"
                          : "moves mostly one way"))
              .symptom(new DependentSeeds(replicates.across(INDEX, worst.axis)));
    }
    return draft.measured(format("the signs lean by %s", worst.bias), format("at most %s", bound));
  }

  /**
   * Returns a mean of independent signs that are fair if the replicates are independent, so that
   * Hoeffding's inequality bounds it. Each sign uses replicates of its own.
   */
  private static double signBias(double[] values, boolean nearer) {
    if (!nearer) {
      return IntStream.range(0, values.length / 2)
          .mapToDouble(i -> Math.signum(values[2 * i + 1] - values[2 * i]))
          .average()
          .orElse(0);
    }
    int triples = values.length / 3;
    return Math.sqrt(2.0 / 3)
        * IntStream.range(0, triples)
            .mapToDouble(
                i ->
                    Math.signum(
                        Math.abs(values[2 * i + 1] - values[2 * i])
                            - Math.abs(values[2 * triples + i] - values[2 * i])))
            .average()
            .orElse(0);
  }
}
