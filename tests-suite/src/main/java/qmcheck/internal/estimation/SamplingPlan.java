package qmcheck.internal.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import qmcheck.api.Generator;
import qmcheck.generators.InputException;
import qmcheck.generators.Randomization;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.result.Text;
import qmcheck.internal.scramble.Randomized;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Seeds;
import qmcheck.internal.source.SourceProfile;

/**
 * How a source's replicates are drawn: at which sizes, and with which randomization. It follows
 * from the points and the claims, so the same points get the same plan by any route.
 *
 * @param randomization what is applied to a source whose points do not depend on the seed
 * @param sizes increasing; the last is that of the estimate
 * @param nested whether each smaller set is the start of the greatest, and so costs nothing
 */
record SamplingPlan(
    String name,
    CheckedSource source,
    Optional<Randomization> randomization,
    List<Long> sizes,
    boolean nested,
    GoodSizes good) {

  /** Points enough to recognise a construction, and to show the bases of 564 Halton axes. */
  private static final int PROBE_POINTS = 4096;

  /** A seeded source needs only its base found, and its first axes show that. */
  private static final int SEEDED_AXES = 8;

  /** Past the last Halton axis that the probe can show, so that later ones get base 2. */
  private static final int UNSEEDED_AXES = 640;

  /** So many first points tell whether the seed or the size changes a set. */
  private static final int COMPARED = 16;

  /** A finite set up to this size is taken whole if its first points are no use alone. */
  private static final long LARGEST_WHOLE = 1 << 21;

  static SamplingPlan of(Contender contender, StudyOptions options) {
    GuardedGenerator guarded = contender.generator();
    int dimension = options.dimension();
    long limit = limit(contender, dimension);
    long wanted = Math.min(limit, options.points());
    boolean small = limit <= 2 * Math.max(wanted, PROBE_POINTS);
    long probeSize = small ? limit : Math.max(wanted, PROBE_POINTS);
    long[] seeds = Seeds.scattered(options.seed(), 2);
    Probe probe = new Probe(guarded, dimension, seeds[0]);
    if (!probe.accepts(probeSize)) {
      probeSize = wanted;
    }

    Probe reseeded = new Probe(guarded, dimension, seeds[1]);
    boolean seeded =
        !Arrays.deepEquals(probe.first(probeSize, COMPARED), reseeded.first(probeSize, COMPARED));
    double[][] points =
        probe.first(
            probeSize, (small ? 2 : 1) * PROBE_POINTS, seeded ? SEEDED_AXES : UNSEEDED_AXES);
    PointFamily family = PointFamily.of(guarded, dimension, points);
    boolean nested = probe.isExtensible(probeSize);

    GoodSizes good = new GoodSizes(family.base());
    List<Long> sizes;
    if (nested && limit <= LARGEST_WHOLE && isIndivisible(family, points, limit, wanted)) {
      sizes = List.of(limit);
    } else {
      sizes =
          good.upTo(wanted, limit).stream().filter(size -> nested || probe.accepts(size)).toList();
    }
    return new SamplingPlan(
        contender.name(),
        new CheckedSource(guarded, family.digitBases(), rounding(points)),
        seeded ? Optional.empty() : Optional.of(family.randomization()),
        // A source that refuses every size is asked once more, so that its refusal is reported.
        sizes.isEmpty() ? List.of(wanted) : sizes,
        nested,
        good);
  }

  /** Returns the generator whose seeds give the replicates. */
  Generator generator() {
    return randomization.<Generator>map(kind -> new Randomized(source, kind)).orElse(source);
  }

  long size() {
    return sizes.get(sizes.size() - 1);
  }

  /** Returns the number of evaluations for one replicate. */
  long cost() {
    return nested ? size() : sizes.stream().mapToLong(Long::longValue).sum();
  }

  private static long limit(Contender contender, int dimension) {
    SourceProfile profile = contender.generator().profile();
    int nearest = profile.nearestDimension(dimension);
    if (nearest != dimension) {
      throw new InputException(
          Text.format(
              "%s has %s, and the integrand has %s",
              contender.name(),
              Text.limit(nearest, dimension, "dimension"),
              Text.count(dimension, "input")));
    }
    return profile.maxSize();
  }

  /**
   * Returns whether a finite set is only good as a whole. That is so of a lattice in its natural
   * order or of sorted points, whose first points crowd into a part of the first axis.
   */
  private static boolean isIndivisible(
      PointFamily family, double[][] points, long limit, long wanted) {
    double[] first = Arrays.copyOf(PointSets.column(points, 0), points.length / 4);
    Arrays.sort(first);
    double gap = first.length == 0 ? 0 : first[0] + 1 - first[first.length - 1];
    for (int i = 1; i < first.length; i++) {
      gap = Math.max(gap, first[i] - first[i - 1]);
    }
    // Random points leave half of a circle empty with probability n/2^(n − 1), and a quarter of a
    // natural order leaves that much even when it is folded.
    boolean crowded = first.length >= COMPARED && gap >= 0.5;
    return crowded || (!family.ordered() && limit <= 2 * wanted);
  }

  /** Returns how far a coordinate may lie below its true value, and so have the wrong digits. */
  private static double rounding(double[][] points) {
    Resolution resolution = Resolution.of(points);
    return resolution.decimals() > 0 || resolution.roundedToFloat() ? resolution.step() / 2 : 0;
  }

  /** Draws a source's first points under one seed. */
  private record Probe(GuardedGenerator source, int dimension, long seed) {
    double[][] first(long size, int most) {
      return first(size, most, dimension);
    }

    /** Keeps only the leading axes, and draws in blocks, so that the others take no memory. */
    double[][] first(long size, int most, int axes) {
      Generator checked = new CheckedSource(source, new int[] {2}, 0);
      double[][] points = new double[(int) Math.min(size, most)][];
      try (GuardedStream stream = new InProcessGenerator(checked).open(dimension, size, seed)) {
        for (int row = 0; row < points.length; ) {
          for (double[] x : stream.fill(Evaluator.rows(points.length - row, dimension))) {
            points[row++] = Arrays.copyOf(x, Math.min(axes, dimension));
          }
        }
      }
      return points;
    }

    boolean accepts(long size) {
      try {
        first(size, 1);
        return true;
      } catch (PluginFault fault) {
        if (!Refusal.isClear(fault)) {
          throw fault;
        }
        return false;
      }
    }

    /** Returns whether a smaller set is the start of this one. */
    boolean isExtensible(long size) {
      long half = Math.max(1, size / 2);
      int count = (int) Math.min(half, COMPARED);
      return accepts(half) && Arrays.deepEquals(first(half, count), first(size, count));
    }
  }
}
