package qmcheck.internal.battery.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.source.Seeds;

/**
 * Reads the statements about points out of findings, and recounts each from the recipe's points.
 */
final class Witnesses {
  /** Statements about more points than this are left unread, for time. */
  private static final int MOST_POINTS = 1 << 20;

  /** Two axes are compared on so many points, to within the rounding of single precision. */
  private static final int COMPARED = 64;

  private static final double TOLERANCE = 1e-6;

  private static final String RANGES = "(\\[[^)]+\\)(?: × \\[[^)]+\\))*)";
  private static final String AXES = "dimensions? (\\d+(?:(?:, | and | to )\\d+)*)";
  private static final Pattern RANGE = Numbers.pattern("\\[#, #\\)");

  /** A form of sentence, with the test of one that has that form. */
  private record Form(String name, Pattern pattern, BiPredicate<Witnesses, Matcher> isTrue) {
    Form(String name, String pattern, BiPredicate<Witnesses, Matcher> isTrue) {
      this(name, Numbers.pattern(pattern), isTrue);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form(
              "count in a box",
              "(?:Of # points, (?:the box )?|The box )"
                  + (RANGES + " in " + AXES + " holds #(?: points?)? and should hold #"),
              (w, m) -> w.boxHolds(m.group(1), m.group(2), m.group(3), whole(m, 4), m.group(5))),
          new Form(
              "count in a later block",
              "Of the # points from index # on, the box "
                  + (RANGES + " in " + AXES + " holds # and should hold #"),
              Witnesses::blockHolds),
          new Form(
              "empty box",
              "In "
                  + AXES
                  + ", the box "
                  + RANGES
                  + " holds none of the first # points"
                  + " and should hold #",
              (w, m) -> w.boxHolds(m.group(3), m.group(2), m.group(1), 0, m.group(4))),
          new Form(
              "coordinate",
              "Dimension # of point # is #(?: among # points)?",
              (w, m) ->
                  Numbers.agrees(
                      m.group(3),
                      w.point(whole(m, 2), m.group(4) == null ? Route.SAMPLE : whole(m, 4))[
                          axis(m, 1)])),
          new Form(
              "equal values",
              "Points # and # (are equal, with|both have) # in dimension #",
              Witnesses::valuesAreEqual),
          new Form(
              "equal points",
              "Point # equals point #",
              (w, m) -> Arrays.equals(w.point(whole(m, 1)), w.point(whole(m, 2)))),
          new Form(
              "constant axis",
              "Dimension # is # in all # points",
              (w, m) ->
                  w.first(whole(m, 3)).allMatch(x -> Numbers.agrees(m.group(2), x[axis(m, 1)]))),
          new Form(
              "zeros",
              "Points # to # are 0 in (?:every dimension|" + AXES + ")",
              Witnesses::pointsAreZero),
          new Form(
              "copied axis",
              "Dimension # (copies|equals|repeats|mirrors|is a shift modulo 1 of) dimension #"
                  + "(?:, # points? (ahead|behind))?(?!, with a delay)",
              Witnesses::axisIsCopy),
          new Form(
              "period",
              "Dimension # has period #",
              (w, m) ->
                  LongStream.range(0, COMPARED)
                      .allMatch(
                          n -> w.point(n)[axis(m, 1)] == w.point(n + whole(m, 2))[axis(m, 1)])),
          new Form(
              "coordinates out of range",
              "# of # coordinates outside \\[0, 1\\)",
              (w, m) -> w.outside(whole(m, 2) / w.recipe.dimension()) == whole(m, 1)),
          new Form(
              "all in range",
              "Every coordinate of # points is written and lies in \\[0, 1\\)",
              (w, m) -> w.outside(whole(m, 1)) == 0),
          new Form(
              "floats",
              "Every coordinate seen up to index # is exactly a float",
              (w, m) ->
                  w.first(Math.min(Route.SAMPLE, whole(m, 1) + 1))
                      .flatMapToDouble(Arrays::stream)
                      .allMatch(x -> !(x >= 0 && x < 1) || (float) x == x)),
          new Form(
              "first coordinate",
              "[Pp]oint #(?:, which)? begins \\(#",
              (w, m) -> Numbers.agrees(m.group(2), w.point(whole(m, 1))[0])),
          new Form(
              "lines",
              "The points of " + AXES + " lie on the lines #·x \\+ #·y = constant modulo 1",
              Witnesses::pointsAreOnLines),
          new Form(
              "share of seeds",
              "Across seeds, dimension # of point # lies below # in # of # cases",
              Witnesses::seedsLieBelow),
          new Form(
              "no repeated value",
              "Among the first # points, no axis repeats a value\\.",
              Witnesses::valuesAreDistinct));

  private final Recipe recipe;
  private final Source source;

  Witnesses(Recipe recipe) {
    this(recipe, Composition.of(recipe));
  }

  private Witnesses(Recipe recipe, Source source) {
    this.recipe = recipe;
    this.source = source;
  }

  List<Violation> violations(Result result) {
    if (!recipe.hasFixedPoints()) {
      return List.of();
    }
    List<Violation> violations = new ArrayList<>();
    for (Finding finding : result.checks()) {
      Witnesses points = pointsOf(finding);
      for (Form form : FORMS) {
        Matcher sentence = form.pattern.matcher(Trial.text(finding));
        while (sentence.find()) {
          if (!form.isTrue.test(points, sentence)) {
            violations.add(
                new Violation(
                    "witness: " + form.name + " in " + finding.id(),
                    "False: " + sentence.group() + "\n" + Trial.quote(finding)));
          }
        }
      }
    }
    return violations;
  }

  /** A finding about mended points says so first, as in "Once scaled to [0, 1): ". */
  private Witnesses pointsOf(Finding finding) {
    if (finding.summary().startsWith("In the first of the streams")) {
      int streams = recipe.fault().orElseThrow().size();
      return new Witnesses(recipe, source.reindexed(n -> n * streams));
    }
    return finding.summary().startsWith("Once ") ? new Witnesses(recipe.without("fault")) : this;
  }

  /** Returns whether a witness has a form that is recounted. */
  static boolean canRead(String witness) {
    return FORMS.stream().anyMatch(form -> form.pattern.matcher(witness).find());
  }

  /** A set that depends on its size may be meant at that size, or as a part of the sample. */
  private boolean boxHolds(
      @Nullable String points, String ranges, String axes, long count, String share) {
    List<MatchResult> sides = RANGE.matcher(ranges).results().toList();
    double volume = 1;
    for (MatchResult side : sides) {
      volume *= Numbers.value(side.group(2)) - Numbers.value(side.group(1));
    }
    long n = Math.round(points == null ? Numbers.value(share) / volume : Numbers.value(points));
    if (Math.abs(n * volume - Numbers.value(share)) > 0.5 + Numbers.rounding(share)) {
      return false;
    }
    Predicate<double[]> surely = inBox(axes(axes), sides, -1);
    Predicate<double[]> possibly = inBox(axes(axes), sides, 1);
    return n > MOST_POINTS
        || LongStream.of(Math.max(n, Route.SAMPLE), n)
            .distinct()
            .mapToObj(size -> first(n, size).filter(possibly).toList())
            .anyMatch(
                near -> near.stream().filter(surely).count() <= count && count <= near.size());
  }

  /**
   * Returns the least (−1) or the greatest (1) box that the printed edges may stand for. A
   * coordinate outside [0, 1) is in the greatest only.
   */
  private static Predicate<double[]> inBox(int[] axes, List<MatchResult> sides, int sign) {
    Predicate<double[]> box = point -> true;
    for (int k = 0; k < axes.length; k++) {
      int axis = axes[k];
      double low = edge(sides.get(k).group(1), -sign);
      double high = edge(sides.get(k).group(2), sign);
      box = box.and(x -> x[axis] >= 0 && x[axis] < 1 ? x[axis] >= low && x[axis] < high : sign > 0);
    }
    return box;
  }

  /** An edge is exact if it is a multiple of 1/32, and otherwise may have been rounded. */
  private static double edge(String text, int sign) {
    return Numbers.value(text)
        + sign * (Numbers.value(text) * 32 % 1 == 0 ? 0 : Numbers.rounding(text));
  }

  private boolean blockHolds(Matcher m) {
    long end = whole(m, 2) + whole(m, 1);
    List<MatchResult> sides = RANGE.matcher(m.group(3)).results().toList();
    LongUnaryOperator inside =
        sign ->
            first(end).skip(whole(m, 2)).filter(inBox(axes(m.group(4)), sides, (int) sign)).count();
    return end > MOST_POINTS
        || (inside.applyAsLong(-1) <= whole(m, 5) && whole(m, 5) <= inside.applyAsLong(1));
  }

  private boolean valuesAreEqual(Matcher m) {
    double[] one = point(whole(m, 1));
    double[] other = point(whole(m, 2));
    int axis = axis(m, 5);
    return one[axis] == other[axis]
        && Numbers.agrees(m.group(4), one[axis])
        && (m.group(3).equals("both have") || Arrays.equals(one, other));
  }

  private boolean pointsAreZero(Matcher m) {
    int[] axes = axes(m.group(3) == null ? "1 to " + recipe.dimension() : m.group(3));
    return LongStream.of(whole(m, 1), whole(m, 2))
        .mapToObj(this::point)
        .allMatch(x -> Arrays.stream(axes).allMatch(axis -> x[axis] == 0));
  }

  private boolean axisIsCopy(Matcher m) {
    long lag = m.group(4) == null ? 0 : m.group(5).equals("ahead") ? whole(m, 4) : -whole(m, 4);
    int sign = m.group(2).equals("mirrors") ? 1 : -1;
    double[] gaps =
        LongStream.range(Math.abs(lag), Math.abs(lag) + COMPARED)
            .mapToDouble(n -> point(n)[axis(m, 1)] + sign * point(n + lag)[axis(m, 3)])
            .toArray();
    double gap = m.group(2).matches("mirrors|.*shift.*") ? gaps[0] : 0;
    return Arrays.stream(gaps).allMatch(x -> Math.abs(Math.IEEEremainder(x - gap, 1)) < TOLERANCE);
  }

  private boolean pointsAreOnLines(Matcher m) {
    int[] axes = axes(m.group(1));
    double[] sums =
        first(COMPARED)
            .mapToDouble(x -> whole(m, 2) * x[axes[0]] + whole(m, 3) * x[axes[1]])
            .toArray();
    double tolerance = TOLERANCE * (Math.abs(whole(m, 2)) + Math.abs(whole(m, 3)));
    // One planted value may be wrong.
    return Arrays.stream(sums)
            .filter(sum -> !(Math.abs(Math.IEEEremainder(sum - sums[COMPARED - 1], 1)) < tolerance))
            .count()
        <= 1;
  }

  /** A finite set is judged within its strata, so only a sequence is recounted. */
  private boolean seedsLieBelow(Matcher m) {
    double[] point = new double[recipe.dimension()];
    double[] values =
        Arrays.stream(Seeds.scattered(recipe.seed(), (int) whole(m, 5)))
            .mapToDouble(
                seed -> {
                  source.points(point.length, Route.SAMPLE, seed).at(whole(m, 2), point);
                  return point[axis(m, 1)];
                })
            .toArray();
    LongUnaryOperator below =
        sign -> Arrays.stream(values).filter(x -> !(x >= edge(m.group(3), (int) sign))).count();
    return new Trial(recipe).dependsOnSize()
        || (below.applyAsLong(-1) <= whole(m, 4) && whole(m, 4) <= below.applyAsLong(1));
  }

  private boolean valuesAreDistinct(Matcher m) {
    List<double[]> points = first(whole(m, 1)).toList();
    for (int j = 0; j < recipe.dimension(); j++) {
      int axis = j;
      double[] values = points.stream().mapToDouble(x -> x[axis]).sorted().toArray();
      if (IntStream.range(1, values.length).anyMatch(n -> values[n] == values[n - 1])) {
        return false;
      }
    }
    return true;
  }

  private long outside(long count) {
    return first(count).flatMapToDouble(Arrays::stream).filter(x -> !(x >= 0 && x < 1)).count();
  }

  private double[] point(long index) {
    return point(index, Route.SAMPLE);
  }

  private double[] point(long index, long size) {
    double[] point = new double[recipe.dimension()];
    source.points(point.length, Math.max(size, index + 1), recipe.seed()).at(index, point);
    return point;
  }

  private Stream<double[]> first(long count) {
    return first(count, Math.max(count, Route.SAMPLE));
  }

  private Stream<double[]> first(long count, long size) {
    double[][] points = new double[(int) count][recipe.dimension()];
    source.open(recipe.dimension(), size, recipe.seed()).fill(points);
    return Arrays.stream(points);
  }

  private static long whole(Matcher m, int group) {
    return (long) Numbers.value(m.group(group));
  }

  private static int axis(Matcher m, int group) {
    return (int) whole(m, group) - 1;
  }

  private static int[] axes(String list) {
    int[] axes = Arrays.stream(list.split("\\D+")).mapToInt(j -> Integer.parseInt(j) - 1).toArray();
    return list.contains(" to ") ? IntStream.rangeClosed(axes[0], axes[1]).toArray() : axes;
  }
}
