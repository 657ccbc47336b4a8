package qmcheck.internal.check.late;

import java.util.Arrays;
import java.util.List;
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

  private final CheckContext context;
  private final GuardedStream stream;
  private final int dimension;
  private final long end;
  private final Recognition recognition;
  private final WindowVerifier verifier;
  private final BlockJoins joins;

  /** Without a seek, the tests of blocks must be given their points as these go by. */
  private final boolean testsBlocks;

  private final KeptWindows kept = new KeptWindows();
  private long position = EARLY;

  private SteppedScan(CheckContext context, GuardedStream stream, int dimension, long end) {
    this.context = context;
    this.stream = stream;
    this.dimension = dimension;
    this.end = end;
    double[][] first = stream.steps(EARLY);
    double[][] early = PointSets.byAxis(first);
    Arrays.stream(early).forEach(axis -> Arrays.setAll(axis, n -> Sample.clean(axis[n])));
    Resolution resolution = Resolution.ofStart(early);
    this.recognition =
        Recognizer.recognize(early, resolution, Recognizer.FarPoints.NONE, context.runner());
    this.verifier = new WindowVerifier(early, recognition, LargestBases.of(context), HALF);
    this.joins = new BlockJoins(early, resolution, recognition);
    this.testsBlocks =
        context.farPoints().obstacle().isPresent() && dimension <= context.nearestDimension(NARROW);
    if (testsBlocks) {
      kept.add(0, first);
    }
  }

  /** Draws to just past {@code goal}, if the source has enough points to learn from. */
  static Optional<LateSurvey> run(CheckContext context, long goal, int width) {
    long end = Math.min(context.limit(), goal + HALF);
    if (end < EARLY + 2 * HALF) {
      return Optional.empty();
    }
    int dimension = context.nearestDimension(width);
    long size = !context.can(Capability.CHEAP_STREAMS) ? end : Math.min(context.limit(), 2 * goal);
    try (GuardedStream stream = context.guarded().open(dimension, size, context.seed())) {
      return Optional.of(new SteppedScan(context, stream, dimension, end).draw());
    } catch (PluginFault fault) {
      // A generator may refuse so many points at once, or have no memory for them.
      if (fault.kind() != PluginFault.Kind.OUT_OF_MEMORY && !Refusal.isClear(fault)) {
        return Optional.of(
            new LateSurvey(
                List.of(),
                context.sample().resolution(),
                Optional.of(Breakdown.whenOpened(size, fault)),
                Optional.empty()));
      }
      return run(context, goal > SHORTEST ? SHORTEST : goal / 4, width);
    }
  }

  private LateSurvey draw() {
    double[][] previous = {};
    while (position < end) {
      long start = position;
      double[][] window;
      try {
        window = next();
      } catch (PluginFault fault) {
        return survey(start + HALF, Optional.of(Breakdown.of(start + HALF, fault)));
      }
      // Sixteen windows in each doubling are judged closely, and the rest by their range.
      boolean closely = (start + HALF) % (Long.highestOneBit(start + HALF) / 16) == 0;
      Optional<Breakdown> found =
          closely ? verifier.verify(start, window, position) : verifier.range(start, window);
      if (testsBlocks && (found.isPresent() || joins.needs(start, position))) {
        kept.add(start, window);
      }
      if (found.isPresent()) {
        if (testsBlocks && previous.length > 0) {
          kept.add(start - previous.length, previous);
        }
        return survey(Math.max(start, found.get().index()), found);
      }
      previous = window;
    }
    return survey(end, Optional.empty());
  }

  private double[][] next() {
    double[][] window = stream.steps((int) Math.min(2 * HALF, end - position));
    position += window.length;
    return window;
  }

  private LateSurvey survey(long reach, Optional<Breakdown> breakdown) {
    LateSurvey survey =
        new LateSurvey(
            List.of(new LateSurvey.Stretch(reach, dimension, false)),
            verifier.resolution(),
            breakdown,
            Optional.empty());
    if (!testsBlocks) {
      return survey;
    }
    breakdown.filter(found -> FreshStart.mayExplain(found, context)).ifPresent(this::drawPast);
    return survey.withBlocks(joins, recognition, kept, context);
  }

  private void drawPast(Breakdown found) {
    try {
      while (position < Math.min(end, 2 * found.index() + 3 * FreshStart.MARGIN)) {
        long start = position;
        double[][] window = next();
        if (FreshStart.needs(found, start)) {
          kept.add(start, window);
        }
      }
    } catch (PluginFault fault) {
      // The earlier breakdown then stands as it is.
    }
  }
}
