package qmcheck.internal.keyfigure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Result;

/**
 * Ranks the members of a comparison on each key figure. Each was measured at a size that suits it,
 * so what is ranked is its ratio to Sobol' at that size.
 */
public final class FigureRanking {
  /** Ratios to Sobol' drift with N, by up to √8 < 3 over this factor, as for random points. */
  private static final int WIDEST_SIZES = 8;

  private FigureRanking() {}

  private record Entry(int member, KeyFigure figure) {
    boolean comparableWith(Entry other) {
      KeyFigure.Size own = figure.size();
      KeyFigure.Size its = other.figure.size();
      if (own == null || its == null) {
        return figure.scope().equals(other.figure.scope());
      }
      return own.dimensions() == its.dimensions()
          && Math.max(own.points(), its.points())
              <= (long) WIDEST_SIZES * Math.min(own.points(), its.points());
    }

    double score() {
      return figure.value() / reference();
    }

    /** At equal sizes the reference is one number, so that its own margin cancels. */
    Estimate beside(Entry other) {
      double factor = factor(figure.interval(), figure.value());
      if (!Objects.equals(figure.size(), other.figure.size())) {
        double ofSobol = factor(figure.sobolInterval(), reference());
        factor = Math.exp(Math.hypot(Math.log(factor), Math.log(ofSobol)));
      }
      return new Estimate(score(), score() / factor, score() * factor);
    }

    private double reference() {
      Double sobol = figure.sobol();
      return figure.size() == null || sobol == null ? 1 : sobol;
    }

    private static double factor(KeyFigure.@Nullable Interval interval, double value) {
      return interval == null ? 1 : interval.high() / value;
    }
  }

  /** Returns the best value of each figure that any member has, with the place of every member. */
  public static List<KeyFigure> of(List<Result> members) {
    List<Integer> all = IntStream.range(0, members.size()).boxed().toList();
    return Stream.of(Figure.values())
        .flatMap(figure -> rank(figure, members, all).stream())
        .toList();
  }

  /** Ranks some of the members. The others, and those that cannot be compared, get the place 0. */
  static Optional<KeyFigure> rank(Figure figure, List<Result> members, List<Integer> among) {
    List<Entry> entries = new ArrayList<>();
    for (int member : among) {
      figure
          .in(members.get(member).keyFigures())
          .ifPresent(found -> entries.add(new Entry(member, found)));
    }
    // Only like is compared with like: the largest group that is comparable with one member.
    return entries.stream()
        .map(centre -> entries.stream().filter(centre::comparableWith).toList())
        .max(Comparator.comparingInt(List::size))
        .map(group -> place(figure, group, members.size()));
  }

  /** A new place starts only where all that are ahead beat all the rest, so no tie is split. */
  private static KeyFigure place(Figure figure, List<Entry> group, int members) {
    List<Entry> sorted =
        group.stream()
            .sorted(Comparator.comparingDouble(entry -> figure.badness(entry.score())))
            .toList();
    Integer[] places = new Integer[members];
    Arrays.fill(places, 0);
    for (int i = 0, place = 0; sorted.size() > 1 && i < sorted.size(); i++) {
      if (!anyTie(figure, sorted.subList(0, i), sorted.subList(i, sorted.size()))) {
        place = i + 1;
      }
      places[sorted.get(i).member] = place;
    }
    return sorted.get(0).figure.ranked(List.of(places));
  }

  private static boolean anyTie(Figure figure, List<Entry> ahead, List<Entry> behind) {
    return ahead.stream()
        .flatMap(a -> behind.stream().map(b -> figure.ratio(a.beside(b), b.beside(a))))
        .anyMatch(ratio -> ratio.standing() == Ratio.Standing.LIKE);
  }
}
