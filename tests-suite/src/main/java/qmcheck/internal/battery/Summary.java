package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.check.sizes.ChosenSizeCheck;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.FirstDraw;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SourceNotes;
import qmcheck.internal.source.SourceTraits;

/** Says in a sentence what a run found, and how much it could test. */
final class Summary {
  /** Below this size the tests against random points cannot tell a sound set from a poor one. */
  private static final int SMALL_SAMPLE = 1024;

  private Summary() {}

  /** The context is null if the generator could not describe itself. */
  static String headline(String name, List<Finding> findings, @Nullable CheckContext context) {
    List<String> accepted =
        findings.stream()
            .filter(f -> !f.counts() && f.symptomOf() == null)
            .map(Finding::id)
            .toList();
    return verdict(name, findings, context)
        + (accepted.isEmpty() ? "" : format(" Accepted as known: %s.", Text.some(accepted)));
  }

  private static String verdict(
      String name, List<Finding> findings, @Nullable CheckContext context) {
    String coverage = context == null ? "" : coverage(context) + chosenSize(findings);
    List<Finding> counted = findings.stream().filter(Finding::counts).toList();
    List<Finding> gravest = Finding.gravestFirst(counted);
    int ran = findings.size() - with(findings, Status.SKIPPED).size();
    long applicable = findings.stream().filter(finding -> !finding.notApplicable()).count();
    boolean small =
        context != null
            && context
                .firstDrawIfMade()
                .filter(draw -> draw.sample().size() < SMALL_SAMPLE)
                .isPresent();
    String little =
        ran < applicable && (small || 2L * ran < applicable) && pooledSeeds(findings) < 2
            ? format(
                " Little was tested: only %d of the %d checks that apply could run.",
                ran, applicable)
            : "";
    return switch (Verdict.of(findings)) {
      case SKIPPED ->
          "Nothing was tested: no check applies to " + name + ". " + commonestSummary(findings);
      case PASS ->
          format(
              "%s passes %s that could run%s.%s",
              name,
              counted.size() < findings.size()
                  ? with(counted, Status.PASS).size() + " of the " + count(ran, "check")
                  : ran == 1 ? "the one check" : "all " + ran + " checks",
              coverage,
              little);
      case WARN ->
          format(
              "%s is usable, with %s. %s%s",
              name, count(gravest.size(), "warning"), gravest.get(0).summary(), little);
      case FAIL -> {
        List<Finding> failed = with(counted, Status.FAIL, Status.ERROR);
        boolean one = failed.size() > 1 && Finding.gravestFirst(failed).size() == 1;
        yield format(
            "%s fails %d of %s%s. %s",
            name,
            failed.size(),
            count(ran, "check"),
            one ? ", all from one defect" : "",
            gravest.get(0).summary());
      }
    };
  }

  /** Returns the points that the checks shared, as a clause to follow "passes all checks". */
  private static String coverage(CheckContext context) {
    return context
        .firstDrawIfMade()
        .map(
            draw ->
                format(
                    ", on %s in %s%s",
                    count(draw.sample().size(), "point"),
                    context.usage().axes().isEmpty()
                        ? count(context.dimension(), "dimension")
                        : Text.dimensions(context.allAxes()),
                    context.can(Capability.GENERATION) ? " with seed " + context.seed() : ""))
        .orElse("");
  }

  /** Returns the user's own size as a further clause, if that set passed apart from the sample. */
  private static String chosenSize(List<Finding> findings) {
    return with(findings, Status.PASS).stream()
        .filter(finding -> finding.id().equals(ChosenSizeCheck.ID))
        .flatMap(finding -> Stream.ofNullable(finding.figures().get(ChosenSizeCheck.POINTS)))
        .map(size -> format(", and on the set of %,d", size))
        .findFirst()
        .orElse("");
  }

  private static String commonestSummary(List<Finding> findings) {
    List<String> summaries = findings.stream().map(Finding::summary).toList();
    return Collections.max(
        summaries, Comparator.comparingInt(one -> Collections.frequency(summaries, one)));
  }

  static List<String> notes(CheckContext context, List<Finding> findings) {
    List<String> notes = new ArrayList<>();
    context
        .firstDrawIfMade()
        .ifPresent(
            draw -> {
              int size = draw.sample().size();

              long seeds = pooledSeeds(findings);
              if (seeds > 1) {
                notes.add(
                    format(
                        "The sets have %s, so their stratification, joint structure and evenness were judged over %d seeds. The checks that need a larger set were skipped.",
                        count(size, "point"), seeds));
              } else if (size > 0 && size < SMALL_SAMPLE) {
                notes.add(
                    format(
                        "Little was tested. With only %s, %d of %d checks were skipped and the others see only gross defects: most of them cannot tell even random points from sound ones. %s",
                        count(size, "point"),
                        with(findings, Status.SKIPPED).size(),
                        findings.size(),
                        size < context.limit()
                            ? "So many dimensions leave room for no more; run it in 1,000 dimensions as well."
                            : context.can(Capability.GENERATION)
                                ? "Let it give 1,024 points or more, or randomize it, so that it can be judged over many seeds."
                                : "Give 4,096 points or more, or the generator itself."));
              }
              if (size > 0 && draw.failure().isEmpty()) {
                draw.sample()
                    .fault()
                    .ifPresent(
                        refusal ->
                            notes.add(
                                format(
                                    "The checks used %s, since after them the generator %s.",
                                    count(size, "point"), refusal.getMessage())));
              }
            });
    notes.addAll(SourceNotes.of(context));
    latticeNote(context).ifPresent(notes::add);
    zeroNote(context).filter(note -> !context.usage().normal()).ifPresent(notes::add);
    if (context.ifFound(AvailableSizes.class).filter(AvailableSizes::fragment).isPresent()) {
      long fitting = FirstDraw.MOST_COORDINATES / context.limit();
      notes.add(
          format(
              "The battery's sample is the first %,d of %s, and they do not cover the cube by themselves.%s",
              context.sample().size(),
              count(context.limit(), "point"),
              fitting > 0 && fitting < context.dimension()
                  ? " In up to " + count(fitting, "dimension") + " the whole set is judged."
                  : ""));
    }

    pluginNote(findings).ifPresent(notes::add);
    return notes;
  }

  /** Returns over how many seeds a small sample was judged, or 0. */
  private static long pooledSeeds(List<Finding> findings) {
    return findings.stream()
        .filter(
            finding -> finding.id().equals(SmallSetCheck.ID) && finding.status() != Status.SKIPPED)
        .mapToLong(finding -> finding.figures().getOrDefault(SmallSetCheck.SEEDS, 0L))
        .sum();
  }

  /** Says what the battery leaves out for a program that is started for each stream. */
  static Optional<String> weakened(CheckContext context, List<Observation> observations) {
    List<String> losses =
        observations.stream()
            .map(seen -> seen.check().declaration())
            .filter(check -> !check.forProgram().isEmpty())
            .map(check -> check.id() + " (" + check.forProgram() + ")")
            .toList();
    boolean program = context.can(Capability.GENERATION) && !context.can(Capability.CHEAP_STREAMS);
    return !program || losses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The program is started for each stream, so these checks were weakened: "
                + String.join("; ", losses)
                + ". Through serve: or python: they run in full.");
  }

  private static Optional<String> latticeNote(CheckContext context) {
    boolean oneSet =
        context.ifFound(SourceTraits.class).filter(traits -> !traits.dependsOnSize()).isPresent();
    return context
        .firstDrawIfMade()
        .filter(draw -> oneSet && draw.whole() && draw.size() < context.profile().maxSize())
        .map(
            draw ->
                format(
                    "The points are a lattice of %s whatever size is asked for, and were judged as that set. Use all of them, and no more.",
                    count(draw.size(), "point")));
  }

  /** Everyone expects the origin of a plain sequence, and nobody a 0 among randomized points. */
  private static Optional<String> zeroNote(CheckContext context) {
    Sample sample = context.firstDrawIfMade().map(FirstDraw::sample).orElse(null);
    boolean randomized =
        context.ifFound(SourceTraits.class).filter(SourceTraits::dependsOnSeed).isPresent()
            || context
                .ifFound(Recognition.class)
                .map(Recognition::structure)
                .filter(Structure::hasRandomShift)
                .isPresent();
    for (int j = 0;
        randomized && sample != null && sample.invalid() == 0 && j < sample.dimension();
        j++) {
      for (int n = 0; n < sample.size(); n++) {
        if (sample.axis(j)[n] == 0) {
          return Optional.of(
              format(
                  "The points are randomized, and yet dimension %d of point %,d is exactly 0. That is allowed, but Φ⁻¹, the inverse normal distribution function, is infinite there.",
                  j + 1, n));
        }
      }
    }
    return Optional.empty();
  }

  /** A citable verdict is that of the fixed battery, so it is given apart from the plugins'. */
  private static Optional<String> pluginNote(List<Finding> findings) {
    List<Finding> fixed =
        findings.stream().filter(f -> !f.id().startsWith(PluginCheck.GROUP + ".")).toList();
    int others = findings.size() - fixed.size();
    return others == 0 || fixed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            format(
                "The verdict includes %s from plugins. That of the battery alone is %s.",
                count(others, "check"), Verdict.of(fixed).word()));
  }

  private static List<Finding> with(List<Finding> findings, Status... statuses) {
    return findings.stream()
        .filter(finding -> List.of(statuses).contains(finding.status()))
        .toList();
  }
}
