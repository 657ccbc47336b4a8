package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.FirstDraw;
import qmcheck.internal.source.Sample;
import qmcheck.internal.source.SourceNotes;
import qmcheck.internal.source.SourceTraits;

/** Says what limited a run, and what a user should know that is no finding. */
final class RunNotes {
  /** Below this size the tests against random points cannot tell a sound set from a poor one. */
  static final int SMALL_SAMPLE = 1024;

  private RunNotes() {}

  static List<String> of(CheckContext context, List<Finding> findings, List<Check> checks) {
    List<String> notes = new ArrayList<>();
    context
        .firstDrawIfMade()
        .filter(draw -> draw.sample().size() > 0)
        .ifPresent(
            draw -> {
              smallSample(context, draw.sample().size(), findings).ifPresent(notes::add);
              refusal(draw).ifPresent(notes::add);
            });
    notes.addAll(SourceNotes.of(context));
    latticeNote(context).ifPresent(notes::add);
    zeroNote(context).filter(note -> !context.usage().normal()).ifPresent(notes::add);
    if (context.ifFound(AvailableSizes.class).filter(AvailableSizes::fragment).isPresent()) {
      notes.add(fragment(context));
    }
    pluginNote(findings).ifPresent(notes::add);
    weakened(context, checks).ifPresent(notes::add);
    return notes;
  }

  private static Optional<String> smallSample(
      CheckContext context, int size, List<Finding> findings) {
    long seeds = pooledSeeds(findings);
    if (seeds > 1) {
      return Optional.of(
          format(
              "The sets have %s, so their stratification, joint structure and evenness were judged over %d seeds. The checks that need a larger set were skipped.",
              count(size, "point"), seeds));
    }
    if (size >= SMALL_SAMPLE) {
      return Optional.empty();
    }
    return Optional.of(
        format(
            "Little was tested. With only %s, %d of %d checks were skipped and the others see only gross defects: most of them cannot tell even random points from sound ones. %s",
            count(size, "point"),
            findings.stream().filter(finding -> finding.status() == Status.SKIPPED).count(),
            findings.size(),
            howToTestMore(context, size)));
  }

  private static String howToTestMore(CheckContext context, int size) {
    if (size < context.limit()) {
      return "So many dimensions leave room for no more; run it in 1,000 dimensions as well.";
    }
    return context.can(Capability.GENERATION)
        ? "Let it give 1,024 points or more, or randomize it, so that it can be judged over many seeds."
        : "Give 4,096 points or more, or the generator itself.";
  }

  private static Optional<String> refusal(FirstDraw draw) {
    return draw.sample()
        .fault()
        .filter(fault -> draw.failure().isEmpty())
        .map(
            fault ->
                format(
                    "The checks used %s, since after them the generator %s.",
                    count(draw.sample().size(), "point"), fault.getMessage()));
  }

  private static String fragment(CheckContext context) {
    long fitting = FirstDraw.MOST_COORDINATES / context.limit();
    return format(
        "The battery's sample is the first %,d of %s, and they do not cover the cube by themselves.%s",
        context.sample().size(),
        count(context.limit(), "point"),
        fitting > 0 && fitting < context.dimension()
            ? " In up to " + count(fitting, "dimension") + " the whole set is judged."
            : "");
  }

  /** Returns over how many seeds a small sample was judged, or 0. */
  static long pooledSeeds(List<Finding> findings) {
    return findings.stream()
        .filter(
            finding -> finding.id().equals(SmallSetCheck.ID) && finding.status() != Status.SKIPPED)
        .mapToLong(finding -> finding.figures().getOrDefault(SmallSetCheck.SEEDS, 0L))
        .sum();
  }

  /** Says what the battery leaves out for a program that is started for each stream. */
  private static Optional<String> weakened(CheckContext context, List<Check> checks) {
    List<String> losses =
        checks.stream()
            .map(Check::declaration)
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
        .filter(draw -> draw.size() != context.usage().points().orElse(0))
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
}
