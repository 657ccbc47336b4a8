package qmcheck.internal.check.late;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.LargestBases;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;
import qmcheck.internal.source.Resolution;
import qmcheck.internal.source.Sample;

/** Steps through a million points or more in a few dimensions, for want of a seek or beside it. */
final class SteppedScan {
  static final long SHORTEST = 1L << 20;

  static final int NARROW = 4;
  static final int WIDE = 32;

  private static final int HALF = 2048;

  /** The windows then have each power of two at their middle. */
  private static final int EARLY = 9 * HALF;

  private SteppedScan() {}

  /** Draws to just past {@code goal}, if the source has enough points to learn from. */
  static Optional<LateSurvey> run(CheckContext context, long goal, int width) {
    long end = Math.min(context.limit(), goal + HALF);
    if (end < EARLY + 2 * HALF) {
      return Optional.empty();
    }
    int dimension = context.nearestDimension(width);
    long size = !context.can(Capability.CHEAP_STREAMS) ? end : Math.min(context.limit(), 2 * goal);
    try (GuardedStream stream = context.guarded().open(dimension, size, context.seed())) {
      return Optional.of(draw(context, stream, dimension, end));
    } catch (PluginFault fault) {
      // A generator may refuse so many points at once, or have no memory for them.
      if (fault.kind() != PluginFault.Kind.OUT_OF_MEMORY && !Refusal.isClear(fault)) {
        return Optional.of(
            new LateSurvey(
                context.sample().size(),
                dimension,
                context.sample().resolution(),
                Optional.of(Breakdown.whenOpened(size, fault))));
      }
      return run(context, goal > SHORTEST ? SHORTEST : goal / 4, width);
    }
  }

  private static LateSurvey draw(
      CheckContext context, GuardedStream stream, int dimension, long end) {
    double[][] early = PointSets.byAxis(Sample.clean(stream.steps(EARLY), dimension));
    Recognition recognition =
        Recognizer.recognize(
            early, Resolution.ofStart(early), Recognizer.FarPoints.NONE, context.runner());
    WindowVerifier verifier =
        new WindowVerifier(early, recognition, LargestBases.of(context), HALF);
    for (long start = EARLY; start < end; start += 2 * HALF) {
      Optional<Breakdown> found;
      try {
        double[][] window = stream.steps((int) Math.min(2 * HALF, end - start));
        // Sixteen windows in each doubling are judged closely, and the rest by their range.
        boolean closely = (start + HALF) % (Long.highestOneBit(start + HALF) / 16) == 0;
        found =
            closely
                ? verifier.verify(start, window, start + window.length)
                : verifier.range(start, window);
      } catch (PluginFault fault) {
        found = Optional.of(Breakdown.of(start + HALF, fault));
      }
      if (found.isPresent()) {
        return new LateSurvey(
            Math.max(start, found.get().index()), dimension, verifier.resolution(), found);
      }
    }
    return new LateSurvey(end, dimension, verifier.resolution(), Optional.empty());
  }
}
