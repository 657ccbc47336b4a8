package qmcheck.internal.check.sizes;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AtSize;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.PooledSets;
import qmcheck.internal.check.Size;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;

/** A source that builds a set for each size is sound at the sizes that people ask for. */
public final class OtherSizesCheck extends BuiltInCheck {
  /** Below this, a fixed multiplier or vector meets a poor size too often to call that a defect. */
  private static final int LEAST_POWER = 128;

  /** Each includes the sample of the battery before it, so that a longer one hides nothing. */
  private static final Size<Integer> GREATEST_POWER =
      new Size<>("Greatest power of 2", 1 << 13, 1 << 14, 1 << 17);

  private static final List<Integer> ROUND = List.of(1000, 10_000, 100);

  /** An odd power of 2 and two round numbers show whether a sequence heeds the size after all. */
  private static final List<Integer> PROBES = List.of(100, 128, 1000);

  private final SmallSetCheck smallSets = new SmallSetCheck();

  private record Defect(SizeTrial trial, Observation seen) {}

  public OtherSizesCheck() {
    super(
        Declaration.of(
                "sizes.others",
                "Sets of other sizes",
                Aspect.SIZES,
                "A generator that builds a new set for each size may be sound at one and broken at the next. It is tried at odd and even powers of 2 from 128, and at 100, 1,000 and 10,000, by the checks of values, axes and joint structure. A size that it refuses is no defect, and nor is a set that is only less balanced. A statistical failure must recur under a second seed.")
            .fails("One of those checks fails at a power of 2, or the generator crashes there.")
            .warns("That happens at a round number only.")
            .sizes(GREATEST_POWER)
            .needs(Need.generator("other sizes"), Need.points(2), Need.REPEATABLE)
            .reports(AtSize.class)
            .cannotSee(
                "Sizes above that of the sample and those not listed, which --points reaches. Holes beyond the 8th axis, which may be slow to fill. Copied axes count only from 1,024 points on, and not in a lattice, where one vector for all sizes has them by chance.")
            .mend("Compare how the set is built at that size and at one that passes."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (!context.traits().dependsOnSize()
        && PROBES.stream().noneMatch(size -> differsAt(context, size))) {
      return Finding.notApplicable("The points do not depend on the size asked for.");
    }
    List<Integer> sound = new ArrayList<>();
    List<Integer> refused = new ArrayList<>();
    List<Integer> broken = new ArrayList<>();
    Defect first = null;
    for (int size : sizes(context)) {
      SizeTrial trial = new SizeTrial(context, size);
      if (trial.refusal().isPresent()) {
        refused.add(size);
        continue;
      }
      Observation seen = failure(trial).orElse(null);
      if (seen == null) {
        sound.add(size);
        continue;
      }
      if (first == null && sampleFails(context)) {
        return Finding.skipped(
            "The sample fails as well, so that no defect can be put down to a size.");
      }
      first = first == null ? new Defect(trial, seen) : first;
      broken.add(size);
      // A generator that hangs would cost the time limit at every size.
      if (trial.crashed()) {
        break;
      }
    }
    return first == null ? pass(sound, refused) : report(first, broken, sound);
  }

  /** The powers come first since they decide the status, and the largest shows a cause best. */
  private static List<Integer> sizes(CheckContext context) {
    return Stream.concat(
            Stream.iterate(GREATEST_POWER.in(context), n -> n >= LEAST_POWER, n -> n / 2),
            ROUND.stream())
        .filter(
            size -> size < context.sample().size() && size != context.usage().points().orElse(0))
        .toList();
  }

  private static boolean differsAt(CheckContext context, int size) {
    if (size >= context.sample().size()) {
      return false;
    }
    try {
      double[][] points =
          context.guarded().firstPoints(context.dimension(), size, context.seed(), size);
      return context.sample().firstBeyondRounding(0, points).isPresent();
    } catch (PluginFault fault) {
      return !Refusal.declinesSize(fault);
    }
  }

  private Optional<Observation> failure(SizeTrial trial) {
    Optional<Observation> found = gravest(trial, SizeTrial.FOR_DEFECTS);
    try {
      return found.isEmpty()
              && trial.size() < PooledSets.ENOUGH_POINTS
              && SmallSetCheck.mayFail(trial.context())
          ? gravest(trial, List.of(smallSets))
          : found;
    } catch (PluginFault underAnotherSeed) {
      return gravest(trial, List.of(smallSets));
    }
  }

  private static Optional<Observation> gravest(SizeTrial trial, List<Check> checks) {
    return trial.run(checks).stream()
        .filter(seen -> seen.status() != Status.WARN && !trial.isChanceCopy(seen))
        .findFirst();
  }

  private boolean sampleFails(CheckContext context) {
    return Stream.concat(SizeTrial.FOR_DEFECTS.stream(), Stream.of(smallSets))
        .anyMatch(check -> Observation.of(check, context).status().fails());
  }

  private static Finding.Draft pass(List<Integer> sound, List<Integer> refused) {
    String refusals = refused.isEmpty() ? "" : " It gives no set of " + list(refused) + " points.";
    return sound.isEmpty()
        ? Finding.notApplicable("The generator has no other size to try." + refusals)
        : Finding.pass(
            "The sets of "
                + list(sound)
                + " points have no defect in their values, axes or joint structure."
                + refusals);
  }

  private static Finding.Draft report(Defect defect, List<Integer> broken, List<Integer> sound) {
    int size = defect.trial.size();
    boolean power = Integer.bitCount(size) == 1;

    String others =
        broken.size() == 1
            ? ""
            : " Sets of "
                + list(broken)
                + " points have defects"
                + (sound.isEmpty() ? "." : ", and those of " + list(sound) + " have none.");
    Finding.Draft draft =
        defect.trial.report(defect.seen, power ? defect.seen.status() : Status.WARN, others);

    return power
        ? draft
        : draft.nextStep(
            format(
                "Take a power of 2, or judge the size that you use with --points; at %,d it fails.",
                size));
  }

  private static String list(List<Integer> sizes) {
    return Text.list(sizes.stream().sorted().map(size -> format("%,d", size)).toList(), "and");
  }
}
