package qmcheck.internal.check.sizes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.AtSize;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.pairs.PairDiscrepancyCheck;
import qmcheck.internal.check.pairs.SpectralCheck;
import qmcheck.internal.check.pairs.TriplesCheck;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.FirstDraw;

/** The set of the size that the user takes is sound. The other checks keep their own sample. */
public final class ChosenSizeCheck extends BuiltInCheck {
  public static final String ID = "sizes.chosen";

  /** The figure that gives the size of which a finding speaks. */
  public static final String POINTS = "points";

  /** What they find depends on the size, even among the first points of a sound sequence. */
  private static final List<Check> OF_EVENNESS =
      List.of(
          new SmallSetCheck(), new PairDiscrepancyCheck(), new SpectralCheck(), new TriplesCheck());

  public ChosenSizeCheck() {
    super(
        Declaration.of(
                ID,
                "The size that you take",
                Aspect.SIZES,
                "With --points N, the source is asked for exactly N points, and the checks of values, axes, joint structure, pairs and triples run on that set. Below 1,024 points it is judged over many seeds. The rest of the battery runs as without the option, so the option hides nothing.")
            .fails("One of those checks fails at that size.")
            .warns("One of them warns.")
            .needs(Need.points(1))
            .reports(AtSize.class)
            .cannotSee("A size that the source refuses, or a set of more than 2^26 coordinates.")
            .mend(
                "Take another size, or compare how the set is built at this size and at one that passes."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (context.usage().points().isEmpty()) {
      return Finding.notApplicable("No size was given with --points.");
    }
    int size = context.usage().points().getAsInt();
    if (size == context.sample().size()) {
      return Finding.notApplicable(
          format(
              "The sample is the set of %s, so the other checks judge it.", count(size, "point")));
    }
    if (size > context.profile().maxSize()) {
      return unjudged(size, format("The source has %,d.", context.profile().maxSize()));
    }
    if (size > FirstDraw.MOST_COORDINATES / context.dimension()) {
      return unjudged(
          size,
          format(
              "In %s, no more than %,d can be held.",
              count(context.dimension(), "dimension"),
              FirstDraw.MOST_COORDINATES / context.dimension()));
    }
    SizeTrial trial = new SizeTrial(context, size);
    return trial
        .refusal()
        .map(fault -> unjudged(size, fault.sentence() + "."))
        .orElseGet(() -> judge(context, trial));
  }

  private static Finding.Draft judge(CheckContext context, SizeTrial trial) {
    List<Observation> found =
        trial.run(Stream.concat(SizeTrial.FOR_DEFECTS.stream(), OF_EVENNESS.stream()).toList());
    if (found.isEmpty()) {
      return trial.pass();
    }
    // Of equally grave findings, one that the sample does not show would otherwise be lost.
    Status gravest = found.get(0).status();
    Observation fresh =
        found.stream()
            .filter(seen -> seen.status() == gravest)
            .filter(
                seen ->
                    trial.crashed() || Observation.of(seen.check(), context).status() != gravest)
            .findFirst()
            .orElse(null);
    Observation shown = fresh == null ? found.get(0) : fresh;
    Finding.Draft draft = trial.report(shown, gravest, "");
    // Only what the sample shows too can be a symptom of a defect that was found in it.
    boolean known =
        fresh == null
            || (fresh.check() instanceof SmallSetCheck && sampleShowsAsMuch(context, gravest));
    return known ? draft.symptomInProjection(shown.draft().extent().affected()) : draft;
  }

  private static boolean sampleShowsAsMuch(CheckContext context, Status status) {
    return SizeTrial.FOR_DEFECTS.stream()
        .anyMatch(check -> Observation.of(check, context).status().gravity() >= status.gravity());
  }

  private static Finding.Draft unjudged(int size, String reason) {
    String words = format("The set of %s was not judged. %s", count(size, "point"), reason);
    return Finding.skipped(words).note(words);
  }
}
