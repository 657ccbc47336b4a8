package qmcheck.internal.estimation;

import static qmcheck.internal.result.Text.format;

import java.util.Comparator;
import java.util.List;
import qmcheck.internal.estimation.ReplicateMeans.Shape;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Text;

/**
 * Whether QMC pays, and which generator to take.
 *
 * @param unbeaten the generators with a gain that no other beats. Those that beat random points
 *     come first, by decreasing gain
 * @param equal those whose replicates are equal
 */
record GeneratorChoice(List<Entry> unbeaten, List<Entry> equal) {

  static GeneratorChoice among(List<Entry> entries) {
    List<Entry> ranked = entries.stream().filter(Entry::hasGain).toList();
    return new GeneratorChoice(
        ranked.stream()
            .filter(entry -> ranked.stream().noneMatch(other -> beats(other, entry)))
            .sorted(
                Comparator.comparing((Entry entry) -> !isBetter(entry.overRandom()))
                    .thenComparingDouble(entry -> -entry.gain() / entry.trial().caution()))
            .toList(),
        entries.stream().filter(e -> e.shape() == Shape.EQUAL && !e.isBiased()).toList());
  }

  private static boolean beats(Entry one, Entry other) {
    return isBetter(one.trial().over(other.trial()));
  }

  private static boolean isBetter(Ratio error) {
    return error.standing().compareTo(Ratio.Standing.LIKE) < 0;
  }

  boolean pays() {
    return !unbeaten.isEmpty() && isBetter(unbeaten.get(0).overRandom());
  }

  List<String> recommended() {
    return pays() ? unbeaten.stream().map(Entry::name).toList() : List.of();
  }

  String sentence() {
    if (pays()) {
      List<Entry> tied = unbeaten.subList(1, unbeaten.size());
      String take =
          tied.isEmpty()
              ? "so take it"
              : format(
                  "and %s with it, so take %s",
                  names(tied) + (tied.size() == 1 ? " ties" : " tie"),
                  tied.size() == 1 ? "either" : "any of them");
      return format("QMC pays here: %s, %s.", standing(unbeaten.get(0)), take);
    }
    if (!equal.isEmpty()) {
      return format(
          "Whether QMC pays cannot be measured here: the replicates of %s are equal, so they are"
              + " either exact or all miss the same feature.",
          names(equal));
    }
    return unbeaten.isEmpty()
        ? "Whether QMC pays cannot be told, as no generator has a gain that can be trusted."
        : "QMC does not pay measurably with these generators and sizes, so random points will do.";
  }

  private static String standing(Entry entry) {
    return format(
        "%s is %s random points (%s of %s at %s)",
        entry.name(),
        entry.overRandom().words(),
        entry.shape() == Shape.REGULAR ? "a gain" : "an uncertain gain",
        Text.rounded(entry.gain()),
        Text.count(entry.plan().size(), "point"));
  }

  private static String names(List<Entry> entries) {
    return Text.list(entries.stream().map(Entry::name).toList(), "and");
  }
}
