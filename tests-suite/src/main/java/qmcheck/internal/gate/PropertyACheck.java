package qmcheck.internal.gate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Reports how far Property A and A′ hold. Good tables differ in this, so it decides nothing. */
record PropertyACheck(int dimension, List<PropertyA> ours, List<PropertyA> theirs) {
  private static final List<String> NAMES = List.of("Property A", "Property A′");

  static PropertyACheck of(GateInput candidate, GateInput baseline) {
    GateInput shared = baseline.atMost(OptionalInt.of(candidate.dimension()));
    return new PropertyACheck(candidate.dimension(), both(candidate), both(shared));
  }

  private static List<PropertyA> both(GateInput input) {
    return List.of(PropertyA.of(input, 1), PropertyA.of(input, 2));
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
    String summary = sentence(0) + " " + sentence(1) + " This is reported and decides nothing.";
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
    return Finding.pass(summary)
        .figure("propertyA", ours.get(0).holdsUpTo())
        .figure("propertyAPrime", ours.get(1).holdsUpTo())
        .show(table);
  }

  private String sentence(int which) {
    PropertyA property = ours.get(which);
    int reach = property.holdsUpTo();
    if (reach == dimension) {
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
