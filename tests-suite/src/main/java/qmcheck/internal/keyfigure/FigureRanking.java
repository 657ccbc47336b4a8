package qmcheck.internal.keyfigure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;

/** Ranks the members of a comparison on each key figure. */
public final class FigureRanking {
  private FigureRanking() {}

  private record Entry(int member, KeyFigure figure) {
    Estimate estimate() {
      KeyFigure.Interval interval = figure.interval();
      return interval == null
          ? Estimate.exact(figure.value())
          : new Estimate(figure.value(), interval.low(), interval.high());
    }
  }

  /** Returns the best value of each figure that any member has, with the place of every member. */
  public static List<KeyFigure> of(List<Result> members) {
    return Stream.of(Figure.values()).flatMap(figure -> rank(figure, members).stream()).toList();
  }

  private static Optional<KeyFigure> rank(Figure figure, List<Result> members) {
    Map<String, List<Entry>> byScope = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i++) {
      int member = i;
      figure
          .in(members.get(i).keyFigures())
          .ifPresent(
              found ->
                  byScope
                      .computeIfAbsent(found.scope(), scope -> new ArrayList<>())
                      .add(new Entry(member, found)));
    }
    // Only like is compared with like: the members that share the most common scope.
    return byScope.values().stream()
        .max(Comparator.comparingInt(List::size))
        .map(entries -> rank(figure, entries, members.size()));
  }

  /** A member shares the place of the best one ahead of it from which it differs only by noise. */
  private static KeyFigure rank(Figure figure, List<Entry> entries, int members) {
    entries.sort(Comparator.comparingDouble(entry -> figure.badness(entry.figure.value())));
    Integer[] places = new Integer[members];
    Arrays.fill(places, 0);
    for (int i = 0, leader = 0; entries.size() > 1 && i < entries.size(); i++) {
      leader = figure.ties(entries.get(leader).estimate(), entries.get(i).estimate()) ? leader : i;
      places[entries.get(i).member] = leader + 1;
    }
    return entries.get(0).figure.ranked(List.of(places));
  }
}
