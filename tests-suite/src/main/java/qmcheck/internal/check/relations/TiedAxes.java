package qmcheck.internal.check.relations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import qmcheck.internal.check.FalseAlarms;
import qmcheck.internal.check.SteppedPoints;
import qmcheck.internal.check.Usage;
import qmcheck.internal.measure.net.DigitRelations;

/**
 * A leading group of axes in which some are tied to earlier ones, beside what chance gives.
 *
 * <p>It counts the axes that end a set, and not the sets, which come in clumps. Whatever the
 * earlier axes are, a random one ends a set with at most the summed chance of the sets that it
 * could end, so Poisson's law bounds the count.
 *
 * @param first the relation of the earliest such axis
 * @param last the last axis of the group
 * @param expected the sets that chance ties in the group at N = 2^bits
 */
record TiedAxes(Relation first, int last, int count, int bits, double expected) {
  /** Where {@link FarPointReader#scattered} ends, and nearly every generator still works. */
  static final int USUAL_REACH = 30;

  /** The samples of the batteries, and the reach without and with a seek. */
  private static final int[] BITS = {14, 16, 18, SteppedPoints.MOST_BITS, USUAL_REACH};

  /** Sets of four, five, six and more. */
  private static final int SIZES = 4;

  /** Of the false alarms, one set of four at 2^30 has what it takes among 32 axes. */
  private static final double SHARE_OF_FOUR = 0.68;

  /**
   * One set has this share for each size, at 2^22, 2^30 and the reach. Below 2^20 none is so rare.
   */
  private static final double SHARE_OF_ONE = 0.025;

  /** What is left goes to counts of two and more, at every size and N. */
  private static final double SHARE_OF_SEVERAL =
      (1 - SHARE_OF_FOUR - (3 * SIZES - 1) * SHARE_OF_ONE) / (SIZES * (BITS.length + 1));

  /** Returns the groups that end at a tied axis, for each size of set and each N. */
  static List<TiedAxes> in(RelationSurvey survey, Usage usage) {
    int[] levels =
        IntStream.concat(Arrays.stream(BITS), IntStream.of(survey.reach()))
            .filter(bits -> bits >= survey.firstBits() && bits <= survey.reach())
            .distinct()
            .toArray();
    Map<Integer, List<Relation>> bySize =
        survey.relations().stream()
            .sorted(Comparator.comparingInt(Relation::last))
            .collect(Collectors.groupingBy(TiedAxes::sizeClass, TreeMap::new, Collectors.toList()));
    List<TiedAxes> groups = new ArrayList<>();
    for (List<Relation> sets : bySize.values()) {
      for (int bits : levels) {
        groups.addAll(at(survey, sets, bits, usage));
      }
    }
    return groups;
  }

  private static List<TiedAxes> at(
      RelationSurvey survey, List<Relation> sets, int bits, Usage usage) {
    List<TiedAxes> groups = new ArrayList<>();
    Set<String> shapes = new HashSet<>();
    for (Relation set : sets) {
      boolean newAxis = groups.isEmpty() || groups.get(groups.size() - 1).last < set.last();
      // In a Korobov vector one relation repeats along the axes.
      if ((newAxis || !set.ofDigits())
          && survey.counts(set, bits)
          && (set.ofDigits() || shapes.add(shape(set)))
          && newAxis) {
        double expected =
            expected(survey.arithmetic(), sizeClass(set), usage.sourceAxis(set.last()) + 1, bits);
        groups.add(
            new TiedAxes(
                groups.isEmpty() ? set : groups.get(0).first,
                set.last(),
                groups.size() + 1,
                bits,
                expected));
      }
    }
    return groups;
  }

  /** Returns how many sets of a size chance ties among so many axes at N = 2^bits. */
  static double expected(Arithmetic arithmetic, int size, int axes, int bits) {
    double sets =
        size > DigitRelations.MOST_HASHED
            ? Math.pow(2, axes)
            : CombinatoricsUtils.binomialCoefficientDouble(axes, size);
    return Math.scalb(arithmetic.rate(size) * sets, -bits);
  }

  private static int sizeClass(Relation set) {
    return Math.min(set.axes().length, DigitRelations.MOST_HASHED + 1);
  }

  private static String shape(Relation set) {
    return Arrays.toString(Arrays.stream(set.axes()).map(axis -> set.last() - axis).toArray())
        + Arrays.toString(set.signs());
  }

  /** Returns the chance of so many tied axes or more. */
  double chance() {
    return expected > 2.0 * count + 50 ? 1 : Gamma.regularizedGammaP(count, expected);
  }

  /** Returns the part of the check's false alarms that this count may take. */
  double share() {
    if (count > 1) {
      return FalseAlarms.PER_CHECK * SHARE_OF_SEVERAL / (count * (count - 1.0));
    }
    return FalseAlarms.PER_CHECK
        * (bits == USUAL_REACH && first.axes().length == 4 ? SHARE_OF_FOUR : SHARE_OF_ONE);
  }
}
