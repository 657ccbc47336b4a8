package qmcheck.internal.gate;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.projection.WindowPropertyA;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Reports how far Property A and A′ hold. Good tables differ in this, so it decides nothing. */
record PropertyACheck(ScanComparison scans, List<PropertyA> ours, List<PropertyA> theirs) {

  /** Where all pairs are judged, A′ is also tested on windows of five. */
  private static final ProjectionSet USUAL_WINDOWS =
      new ProjectionSet(ProjectionSet.Kind.WINDOW, 5);

  private static final List<String> NAMES = List.of("Property A", "Property A′");

  static PropertyACheck of(ScanComparison scans, BitSet unchanged, ParallelRunner runner) {
    // Matrices that the baseline has too, as far as the test looks, are not tested twice.
    boolean same =
        unchanged.nextClearBit(0) >= Math.min(scans.dimension(), PropertyA.MOST_COLUMNS)
            && scans.candidate() instanceof GateInput.Table
            && scans.baseline() instanceof GateInput.Table;
    List<GateInput> sides =
        List.of(scans.candidate(), scans.baseline().atMost(OptionalInt.of(scans.dimension())));
    List<PropertyA> all =
        runner.map("Property A", same ? 2 : 4, i -> PropertyA.of(sides.get(i / 2), 1 + i % 2));
    return new PropertyACheck(scans, all.subList(0, 2), all.subList(all.size() - 2, all.size()));
  }

  /** Returns a note if Property A breaks sooner than in the baseline. */
  Optional<String> loss() {
    PropertyA now = ours.get(0);
    int before = theirs.get(0).holdsUpTo();
    return now.holdsUpTo() < Math.min(now.tested(), before)
        ? Optional.of(
            Text.format(
                "Property A breaks at dimension %,d. The baseline keeps it up to %,d.",
                now.holdsUpTo() + 1, before))
        : Optional.empty();
  }

  Finding.Draft draft() {
    Optional<WindowPropertyA> windows = onWindows(scans.scan());
    String summary =
        sentence(0)
            + " "
            + sentence(1)
            + windows.map(this::sentence).orElse("")
            + " This is reported and decides nothing.";
    Evidence.Table table =
        new Evidence.Table(
            "Property A and A′",
            "With Property A in d dimensions, the first 2^d points put one point in each cube of"
                + " side 1/2. With A′, the first 4^d put one in each cube of side 1/4.",
            List.of(
                "Property",
                "Of",
                "Holds for every d up to",
                "Values of d for which it holds",
                "Tested up to"),
            List.of(
                row(0, "candidate", ours), row(0, "baseline", theirs),
                row(1, "candidate", ours), row(1, "baseline", theirs)));
    Finding.Draft draft =
        Finding.pass(summary)
            .figure("propertyA", ours.get(0).holdsUpTo())
            .figure("propertyAPrime", ours.get(1).holdsUpTo())
            .show(table);
    windows.ifPresent(
        tested ->
            draft
                .figure("windows", tested.windows())
                .figure("windowsWithoutAPrime", tested.lacking().size()));
    return draft;
  }

  private ProjectionSet windows() {
    return scans.projections().allPairs() ? USUAL_WINDOWS : scans.projections();
  }

  private Optional<WindowPropertyA> onWindows(NetScan scan) {
    return WindowPropertyA.of(scan.matrices(), windows().windows(scans.dimension()));
  }

  private String sentence(WindowPropertyA tested) {
    String first =
        tested.lacking().isEmpty()
            ? ""
            : ", the first in " + Text.dimensions(tested.lacking().get(0));
    String baseline =
        scans
            .reference()
            .covering(scans.dimension(), 1)
            .flatMap(this::onWindows)
            .map(theirs -> Text.format(" The baseline has %,d such.", theirs.lacking().size()))
            .orElse("");
    return Text.format(
        " A′ is lacking in %,d of %s of %d dimensions%s.%s",
        tested.lacking().size(),
        Text.count(tested.windows(), "window"),
        windows().width(),
        first,
        baseline);
  }

  private String sentence(int which) {
    PropertyA property = ours.get(which);
    int reach = property.holdsUpTo();
    if (reach == scans.dimension()) {
      return Text.format("%s holds in every dimension.", NAMES.get(which));
    }
    return reach == property.tested()
        ? Text.format(
            "%s holds as far as it could be tested, which is dimension %,d.",
            NAMES.get(which), reach)
        : Text.format(
            "%s holds up to dimension %,d and breaks at %,d.", NAMES.get(which), reach, reach + 1);
  }

  private static List<String> row(int which, String side, List<PropertyA> properties) {
    PropertyA property = properties.get(which);
    return List.of(
        NAMES.get(which),
        side,
        Text.format("%,d", property.holdsUpTo()),
        Text.format("%,d", property.holds().cardinality()),
        Text.format("%,d", property.tested()));
  }
}
