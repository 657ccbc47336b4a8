package qmcheck.internal.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.random.Hash;

/** Reaches points beyond the sample, for a source whose seek is correct and fast. */
public final class FarPointReader {
  private static final int SCATTERED_POINTS = 2048;

  /**
   * A seek that steps through the points takes longer than this to reach 2^28 on any machine, and a
   * direct one never does. The clock only tells the two kinds apart, and sets no size.
   */
  private static final long SLOW_NANOSECONDS = 100_000_000;

  private static final int SLOWNESS_PROBE_BITS = 28;

  private static final String SLOW_SEEK = "seeks too slowly";

  private final SampledSource source;
  private final @Nullable String obstacle;
  private long hangsAt = Long.MAX_VALUE;
  private @Nullable PluginFault hang;
  private double @Nullable [][] scattered;

  FarPointReader(SampledSource source) {
    this.source = source;
    this.obstacle = findObstacle();
  }

  /** Returns why the source cannot jump, to complete "The source …". */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  boolean slowSeek() {
    return SLOW_SEEK.equals(obstacle);
  }

  /** Opens a stream at {@code index}, with room for {@code count} points. */
  public GuardedStream open(long index, int count) {
    long end = Math.max(index + count, source.traits().leastSize());
    // Code may want a power of two, while a program prints all that it is asked for.
    long size =
        !source.can(Capability.CHEAP_STREAMS)
            ? end
            : Math.min(source.limit(), Long.highestOneBit(2 * end - 1));
    checkNoHangBefore(index + 1);
    GuardedStream stream = source.guarded().open(source.dimension(), size, source.seed());
    try {
      stream.seek(index);
      return stream;
    } catch (PluginFault fault) {
      stream.close();
      throw fault;
    }
  }

  /** Rethrows a hang that was met below {@code end}, without waiting for it again. */
  public void checkNoHangBefore(long end) {
    if (hang != null && end > hangsAt) {
      throw hang;
    }
  }

  /** Returns valid successive points by axis, or nothing; the late-index check says why not. */
  public Optional<double[][]> tryAt(long index, int count) {
    if (obstacle != null || index + count > source.limit()) {
      return Optional.empty();
    }
    try {
      return Optional.of(at(index, count)).filter(FarPointReader::valid).map(PointSets::byAxis);
    } catch (PluginFault fault) {
      return Optional.empty();
    }
  }

  /**
   * Returns points at random indices below 2^30, by axis. Any sound sequence has filled the cube
   * evenly by then, so these are independent uniform points, however slowly its first ones fill it.
   */
  public Optional<double[][]> scattered() {
    long end = Math.min(source.limit(), 1L << 30);
    if (scattered == null) {
      boolean reachable =
          obstacle == null && source.can(Capability.CHEAP_STREAMS) && end > source.sample().size();
      scattered = reachable ? drawScattered(end) : new double[0][];
    }
    return scattered.length == 0 ? Optional.empty() : Optional.of(scattered);
  }

  private double[][] drawScattered(long end) {
    double[][] points = new double[SCATTERED_POINTS][];
    long key = Hash.key(source.seed(), 0x5ca7);
    try (GuardedStream stream = open(end - 8, 8)) {
      for (int i = 0; i < points.length; i++) {
        stream.seek(Hash.below(Hash.at(key, i), end - 8));
        points[i] = stream.steps(1)[0];
      }
    } catch (PluginFault fault) {
      return new double[0][];
    }
    return valid(points) ? PointSets.byAxis(points) : new double[0][];
  }

  private double[][] at(long index, int count) {
    checkNoHangBefore(index + count);
    try (GuardedStream stream = open(index, count)) {
      return stream.steps(count);
    } catch (PluginFault fault) {
      if (fault.kind() == PluginFault.Kind.HUNG && index < hangsAt) {
        hang = fault;
        hangsAt = index;
      }
      throw fault;
    }
  }

  private @Nullable String findObstacle() {
    if (!source.can(Capability.GENERATION)) {
      return "is a file of points";
    }
    if (!source.traits().repeatable()) {
      return "gives other points each time";
    }
    if (source.traits().dependsOnSize()) {
      return "builds another set for each size";
    }
    try (GuardedStream stream = source.open(1, source.seed())) {
      if (!stream.seekable()) {
        return "has no seek";
      }
    }
    if (!source.seeks().sound()) {
      return "has a faulty seek";
    }
    return seekIsSlow() ? SLOW_SEEK : null;
  }

  private boolean seekIsSlow() {
    try {
      long allowed = SLOW_NANOSECONDS + 2 * nanoseconds(0);
      for (int bits = 12; bits <= SLOWNESS_PROBE_BITS && 1L << bits < source.limit(); bits += 2) {
        long index = 1L << bits;
        // Three tries rule out a pause of the machine.
        if (IntStream.range(0, 3).allMatch(attempt -> nanoseconds(index) > allowed)) {
          return true;
        }
      }
    } catch (PluginFault fault) {
      // It was quick up to here. The late-index check meets the fault again and reports it.
      return false;
    }
    return false;
  }

  private long nanoseconds(long index) {
    long start = System.nanoTime();
    at(index, 1);
    return System.nanoTime() - start;
  }

  private static boolean valid(double[][] points) {
    return Arrays.stream(points).flatMapToDouble(Arrays::stream).allMatch(Sample::valid);
  }
}
