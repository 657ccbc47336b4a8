package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.check.late.Breakdown.Kind;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.FarPointReader;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;

/** Seeks to just below each power of two up to 2^32, and steps across it. */
final class SeekProbes {
  private static final long LAST_PROBE = 1L << 32;

  /** A generator that computes ahead meets its limit a point or two before it is asked to. */
  private static final int LOOKAHEAD = 4;

  private static final int AROUND_A_POWER = 16;

  private final CheckContext context;
  private final FarPointReader farPoints;
  private final WindowVerifier verifier;
  private final int half;
  private long reach;

  private SeekProbes(CheckContext context) {
    this.context = context;
    this.farPoints = context.farPoints();
    this.half = Math.min(context.dimension() <= 256 ? 2048 : 512, context.sample().size() / 4);
    this.verifier =
        new WindowVerifier(
            context.sample().axes(), context.recognition(), LargestBases.of(context), half);
    this.reach = context.sample().size();
  }

  static LateSurvey run(CheckContext context) {
    SeekProbes probes = new SeekProbes(context);
    Optional<Breakdown> breakdown = probes.firstBreakdown().or(probes::roundedToOne);

    return new LateSurvey(
        List.of(new LateSurvey.Stretch(probes.reach, context.dimension(), true)),
        probes.verifier.resolution(),
        breakdown,
        Optional.empty());
  }

  private Optional<Breakdown> firstBreakdown() {
    for (long index : indices()) {
      int side = Long.bitCount(index) == 1 || index == context.limit() ? half : AROUND_A_POWER;
      Optional<Breakdown> found = across(index, side);
      if (found.isPresent()) {
        return found.map(
            breakdown -> breakdown.index() < index - side / 2 ? earliest(breakdown) : breakdown);
      }
      reach = Math.max(reach, Math.min(context.limit(), index + side));
    }
    return Optional.empty();
  }

  private Optional<Breakdown> roundedToOne() {
    return verifier.resolution().roundedToFloat() && context.can(Capability.CHEAP_STREAMS)
        ? GreatestValue.roundedToOne(context, reach)
        : Optional.empty();
  }

  /** Powers of two, where words overflow; powers of the bases, where digits do; and the limit. */
  private NavigableSet<Long> indices() {
    boolean cheap = context.can(Capability.CHEAP_STREAMS);
    Stream<Integer> bases =
        context.recognition().axes().stream()
            .limit(cheap ? 8 : 0)
            .flatMap(Optional::stream)
            .map(AxisModel::base)
            .filter(base -> base > 2);
    long offset = context.recognition().structure().offset();
    NavigableSet<Long> indices = new TreeSet<>();
    Stream.concat(Stream.of(2), bases)
        .forEach(
            base ->
                Stream.iterate((long) base, n -> n <= LAST_PROBE, n -> n * base)
                    .map(n -> base == 2 ? n : n - offset)
                    .forEach(indices::add));
    indices.add(Math.min(LAST_PROBE, context.limit()));
    return indices.subSet(
        Math.min(reach, context.limit()), true, Math.min(LAST_PROBE, context.limit()), true);
  }

  private Optional<Breakdown> across(long index, int side) {
    long start = index - side;
    int count = (int) Math.min(2L * side, context.limit() - start);
    double[][] before = {};
    boolean opened = false;
    try (GuardedStream stream = farPoints.open(start, count)) {
      opened = true;
      before = stream.steps(side - LOOKAHEAD);
      farPoints.checkNoHangBefore(start + count);
      double[][] window =
          Stream.concat(Arrays.stream(before), Arrays.stream(stream.steps(count - before.length)))
              .toArray(double[][]::new);
      return verifier.verify(start, window, count).or(() -> seekAgrees(stream, start, window));
    } catch (PluginFault fault) {
      if (!opened && fault.kind() == PluginFault.Kind.OUT_OF_MEMORY) {
        return Optional.of(new Breakdown(index, Kind.TOO_LARGE, ""));
      }
      if (before.length == 0) {
        return Optional.of(Breakdown.of(start, fault));
      }
      reach = Math.max(reach, index);
      return verifier
          .verify(start, before, count)
          .or(() -> Optional.of(Breakdown.of(index, fault)));
    }
  }

  /** Stepping may get past an index that seek cuts to an int. */
  private Optional<Breakdown> seekAgrees(GuardedStream stream, long start, double[][] window) {
    if (!context.can(Capability.CHEAP_STREAMS)) {
      return Optional.empty();
    }
    int last = window.length - 1;
    stream.seek(start + last);
    double[] sought = stream.steps(1)[0];
    for (int j = 0; j < sought.length; j++) {
      // Stepping and seeking round differently, and by more as the index grows.
      if (!(Math.abs(PointSets.wrappedDifference(sought[j], window[last][j])) <= 0x1p-10)) {
        return Optional.of(
            new Breakdown(
                start + window.length / 2,
                Kind.SEEK,
                format(
                    "After seek(%d), dimension %d is %s; stepping there gives %s.",
                    start + last,
                    j + 1,
                    Double.toString(sought[j]),
                    Double.toString(window[last][j])),
                j));
      }
    }
    return Optional.empty();
  }

  /** Bisects between the last good window and one that was bad from its start. */
  private Breakdown earliest(Breakdown found) {
    // A recognised sample was verified point by point; in another, the breakdown may lie inside it.
    long good =
        context.recognition().recognised() || reach > context.sample().size() ? reach : 4L * half;
    Breakdown earliest = found;
    while (earliest.index() - good > half
        && earliest.fault().filter(fault -> fault.kind() != PluginFault.Kind.THREW).isEmpty()) {
      long middle = (good + earliest.index()) / 2;
      Optional<Breakdown> there = across(middle, half);
      if (there.isEmpty() || there.get().index() >= earliest.index()) {
        good = middle + half;
      } else {
        earliest = there.get();
      }
    }
    reach = Math.min(Math.max(reach, good), earliest.index());
    return earliest;
  }
}
