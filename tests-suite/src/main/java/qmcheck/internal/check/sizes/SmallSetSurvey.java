package qmcheck.internal.check.sizes;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.api.Claims;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.PooledSets;
import qmcheck.internal.check.Usage;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.recognition.Recognizer;

/** Sorts the axes of pooled sets into random ones, lone ones, and groups with joint structure. */
final class SmallSetSurvey {
  /** A scrambled axis in base p has 1 − N/p of the random χ², so 2/3 at most up to p = 3N. */
  private static final int BASE_OVER_SIZE = 3;

  /** After so many passes through its base, a permuted Halton axis is coupled with the first. */
  private static final int SWEEPS = 4;

  /** From here on a pair of a net has a χ² on 4 × 4 cells of 0, or of over 7 times random. */
  private static final int FEWEST_FOR_WIDTH = 64;

  private final CheckContext context;
  private final PooledSets pool;
  private final LargestBases bases;
  private final Claims claims;
  private final boolean largeBase;
  private final OptionalInt width;
  private final int[] group;

  SmallSetSurvey(CheckContext context, PooledSets pool) {
    this.context = context;
    this.pool = pool;
    bases = LargestBases.of(context);
    claims = context.guarded().claims(context.dimension());
    // Below b² points, a scrambled net in base b is a Latin hypercube in all but name.
    int netBase = context.recognition().netBase();
    long base = netBase > 0 ? netBase : bases.faure();
    largeBase =
        base * base > pool.size()
            && (netBase > 0 || axes().allMatch(j -> pool.isBalanced(j, (int) base)));

    width =
        claims.padded().isPresent()
            ? claims.padded()
            : IntStream.rangeClosed(2, 4).filter(this::looksPadded).findFirst();
    group = axes().toArray();
    for (int axis : judgedJointly()) {
      for (int other : pool.partners(axis).toArray()) {
        if (group[axis] != group[other]
            && !areApart(axis, other)
            && pool.ofPair(axis, other).beatsRandom()) {
          int kept = group[other];
          int dropped = group[axis];
          Arrays.setAll(group, j -> group[j] == dropped ? kept : group[j]);
        }
      }
    }
  }

  PooledSets pool() {
    return pool;
  }

  /** Returns the axes whose base, in any sound construction, is small enough for these sets. */
  int[] judgedAlone() {
    return axes()
        .filter(
            j -> (largeBase ? bases.largest(j) : bases.halton(j)) <= BASE_OVER_SIZE * pool.size())
        .filter(j -> !followsRule(j) || pool.beatsRandom(j))
        .toArray();
  }

  /** Returns the axes that every sound construction has coupled with another by this size. */
  int[] judgedJointly() {
    return largeBase || pool.width() < 2
        ? new int[0]
        : axes().filter(j -> SWEEPS * bases.halton(j) <= pool.size()).toArray();
  }

  /** Returns the axes that are no better than random, alone or with any partner. */
  int[] random() {
    return Arrays.stream(judgedAlone()).filter(j -> !pool.beatsRandom(j)).toArray();
  }

  /** Returns the axes that have joint structure with another. */
  int[] coupled() {
    return Arrays.stream(judgedJointly()).filter(this::isCoupled).toArray();
  }

  /** Returns the axes that have no joint structure, where no claim or verified rule excuses it. */
  int[] lone() {
    return Arrays.stream(judgedJointly())
        .filter(j -> !isCoupled(j) && !followsRule(j) && !claims.latin())
        .filter(j -> pool.partners(j).anyMatch(other -> !areApart(j, other)))
        .filter(
            j ->
                pool.size() >= Recognizer.FEWEST_POINTS
                    || pool.partners(j).noneMatch(other -> pool.isOneShiftedSet(j, other)))
        .toArray();
  }

  /** Returns the pairs of leading axes that lie in different groups, if the points are padded. */
  List<int[]> acrossGroups() {
    int[] coupled = Arrays.stream(coupled()).filter(j -> !followsRule(j)).toArray();
    return Arrays.stream(coupled)
        .boxed()
        .flatMap(
            j ->
                pool.partners(j)
                    .filter(i -> i < j && isCoupled(i) && group[i] != group[j])
                    .mapToObj(i -> new int[] {i, j}))
        .toList();
  }

  /** Returns whether the generator says that some of its axes are paired at random. */
  boolean claimsPadding() {
    return claims.latin() || claims.padded().isPresent();
  }

  private IntStream axes() {
    return IntStream.range(0, pool.width());
  }

  private boolean isCoupled(int axis) {
    return axes().anyMatch(other -> other != axis && group[other] == group[axis]);
  }

  /**
   * Returns whether the first two groups of so many axes are each even, and no pair across them is.
   * Groups that depend on one another borrow some joint structure, and would pass for one group.
   */
  private boolean looksPadded(int axesInGroup) {
    int end = Math.min(2 * axesInGroup, pool.width());
    if (pool.size() < FEWEST_FOR_WIDTH
        || pool.sets().size() < 2
        || end < axesInGroup + 2
        || context.usage().sourceAxis(end - 1) >= end
        || followsRule(0)
        || IntStream.range(1, end)
            .anyMatch(
                j ->
                    j != axesInGroup
                        && pool.coarseUnevenness(j - 1, j) >= GridCounts.BETTER_THAN_RANDOM)) {
      return false;
    }
    double least =
        IntStream.range(0, axesInGroup)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.range(axesInGroup, end).mapToDouble(j -> pool.coarseUnevenness(i, j)))
            .min()
            .orElseThrow();
    return Math.abs(least - 1) < GridCounts.BETTER_THAN_RANDOM;
  }

  private boolean areApart(int one, int other) {
    Usage usage = context.usage();
    return width.stream().anyMatch(k -> usage.sourceAxis(one) / k != usage.sourceAxis(other) / k);
  }

  /** An axis that was verified to be linear in the index is not random, however poor it is. */
  private boolean followsRule(int axis) {
    return !context.structure().nested()
        && context.structure().groups().length == 0
        && context.recognition().axes().get(axis).isPresent();
  }
}
