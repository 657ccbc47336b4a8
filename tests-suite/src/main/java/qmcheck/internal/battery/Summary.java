package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

/** Says in a sentence what a run found, and how much it could test. */
final class Summary {
  /** Below this size the tests against random points cannot tell a sound set from a poor one. */
  private static final int SMALL_SAMPLE = 1024;

  private Summary() {}

  static String headline(String name, List<Finding> findings) {
    List<Finding> failed = with(findings, Status.FAIL, Status.ERROR);
    List<Finding> warned = with(findings, Status.WARN);
    int ran = findings.size() - with(findings, Status.SKIPPED).size();
    if (!failed.isEmpty()) {
      return format(
          "%s fails %d of %s. %s",
          name, failed.size(), count(ran, "check"), failed.get(0).summary());
    }
    if (ran == 0) {
      return "Nothing was tested: no check applies to " + name + ".";
    }
    String little =
        2 * ran < findings.size()
            ? format(" Little was tested: only %d of %d checks could run.", ran, findings.size())
            : "";
    return warned.isEmpty()
        ? format(
            "%s passes %s that could run.%s",
            name, ran == 1 ? "the one check" : "all " + ran + " checks", little)
        : format(
            "%s is usable, with %s. %s%s",
            name, count(warned.size(), "warning"), warned.get(0).summary(), little);
  }

  static List<String> notes(CheckContext context, List<Finding> findings) {
    List<String> notes = new ArrayList<>();
    context
        .firstDrawIfMade()
        .ifPresent(
            draw -> {
              int size = draw.sample().size();
              if (size > 0 && size < SMALL_SAMPLE) {
                notes.add(
                    format(
                        "Little was tested. With only %s, %d of %d checks were skipped and the others see only gross defects: even random points would pass most of them. %s",
                        count(size, "point"),
                        with(findings, Status.SKIPPED).size(),
                        findings.size(),
                        size < context.limit()
                            ? "So many dimensions leave room for no more; run it with --dim 1000 as well."
                            : "Give 4,096 points or more, or the generator itself."));
              }
              if (draw.failure().isEmpty()) {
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
    if (context.ifFound(AvailableSizes.class).filter(AvailableSizes::fragment).isPresent()) {
      notes.add(
          format(
              "Only the first %,d of %s fit in memory, and they do not cover the cube by themselves. A lower --dim judges the whole set.",
              context.sample().size(), count(context.limit(), "point")));
    }
    pluginNote(findings).ifPresent(notes::add);
    return notes;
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
