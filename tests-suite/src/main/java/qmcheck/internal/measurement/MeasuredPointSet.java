package qmcheck.internal.measurement;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.SourceProfile;

/** A point set to measure. Its points are drawn only if what the source exposes will not do. */
public final class MeasuredPointSet {
  private static final int DEFAULT_SIZE = 1024;

  /** A source no longer than this is a finite set, and is taken whole. */
  private static final long LARGEST_FINITE_SET = 1 << 20;

  private static final int CHUNK_COORDINATES = 1 << 16;

  private final GuardedGenerator guarded;
  private final Specification wanted;
  private final Progress progress;
  private final int[] axes;
  private double @Nullable [][] points;
  private @Nullable GeneratingMatrices matrices;
  private boolean askedForMatrices;
  private long size;
  private long sourceNanos;

  public MeasuredPointSet(GuardedGenerator guarded, Specification wanted, Progress progress) {
    this.guarded = guarded;
    this.wanted = wanted;
    this.progress = progress;
    this.axes =
        wanted.axes().isEmpty()
            ? TValues.firstAxes(wanted.dimension())
            : wanted.axes().stream().mapToInt(Integer::intValue).toArray();
    SourceProfile profile = guarded.profile();
    boolean whole = !profile.can(Capability.GENERATION) || profile.maxSize() <= LARGEST_FINITE_SET;
    this.size = wanted.size().orElse(whole ? profile.maxSize() : DEFAULT_SIZE);
  }

  public int dimension() {
    return axes.length;
  }

  public long size() {
    return size;
  }

  /** Returns the dimension, from 1, that the user knows an axis by. */
  public int label(int axis) {
    return axes[axis] + 1;
  }

  /** Returns words such as "1,024 points in 8 dimensions". */
  public String describe() {
    return Text.count(size, "point") + " in " + Text.count(axes.length, "dimension");
  }

  /** Returns the time since a reading of the clock, less what the source itself has taken. */
  double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime - sourceNanos) * 1e-9;
  }

  /** Returns the dimension in which the source is opened, before any projection. */
  int drawnDimension() {
    return wanted.dimension();
  }

  OptionalInt requestedBase() {
    return wanted.base();
  }

  /** Where the size was left open, makes it a power of the base. */
  void preferPowerOfBase() {
    int base = wanted.base().orElseGet(() -> matrices().map(GeneratingMatrices::base).orElse(0));
    if (base > 1 && wanted.size().isEmpty() && size < guarded.profile().maxSize()) {
      long most = Math.min(guarded.profile().maxSize(), Math.max(size, (long) base * base));
      size = TValues.size(base, TValues.digits(base, most));
    }
  }

  /** Returns the source's matrices, unless another base is asked for. */
  Optional<GeneratingMatrices> matrices() {
    if (!askedForMatrices) {
      askedForMatrices = true;
      long start = System.nanoTime();
      matrices =
          guarded
              .generatingMatrices(wanted.dimension(), wanted.seed())
              .filter(net -> net.dimension() >= wanted.dimension())
              .filter(net -> net.base() == wanted.base().orElse(net.base()))
              .map(this::project)
              .orElse(null);
      sourceNanos += System.nanoTime() - start;
    }
    return Optional.ofNullable(matrices);
  }

  /** Returns the source's lattice, if the points in question are all of it or an embedded one. */
  Optional<LatticeVector> lattice() {
    return guarded
        .latticeVector(wanted.dimension())
        .filter(z -> z.dimension() >= wanted.dimension())
        .filter(z -> z.modulus() == size || embeds(z))
        .map(z -> LatticeVector.of(size, Arrays.stream(axes).mapToLong(z::component).toArray()));
  }

  double[][] points() {
    if (points == null) {
      points = draw(axes);
    }
    return points;
  }

  /** Returns the points on a few axes, without holding the others. */
  double[][] points(int[] chosen) {
    return points == null
        ? draw(Arrays.stream(chosen).map(k -> axes[k]).toArray())
        : PointSets.project(points, chosen);
  }

  private boolean embeds(LatticeVector z) {
    return Long.bitCount(z.modulus()) == 1
        && z.modulus() % size == 0
        && guarded.claims(wanted.dimension()).extensible();
  }

  private GeneratingMatrices project(GeneratingMatrices net) {
    long[][] columns = new long[axes.length][];
    Arrays.setAll(
        columns,
        k -> IntStream.range(0, net.columns()).mapToLong(c -> net.column(axes[k], c)).toArray());
    return GeneratingMatrices.of(net.base(), net.rows(), columns);
  }

  private double[][] draw(int[] kept) {
    checkMemory(kept.length);
    long start = System.nanoTime();
    double[][] drawn = new double[(int) size][];
    boolean all = Arrays.equals(kept, TValues.firstAxes(wanted.dimension()));
    int chunk = Math.max(1, CHUNK_COORDINATES / wanted.dimension());
    try (GuardedStream stream = guarded.open(wanted.dimension(), size, wanted.seed())) {
      for (int done = 0; done < drawn.length; done += chunk) {
        double[][] block = stream.steps(Math.min(chunk, drawn.length - done));
        PointSets.check(block, done, kept);
        System.arraycopy(
            all ? block : PointSets.project(block, kept), 0, drawn, done, block.length);
        progress.update("drawing points", (long) done + block.length, size);
      }
    }
    sourceNanos += System.nanoTime() - start;
    return drawn;
  }

  private void checkMemory(int width) {
    // The points, and at least as much again for a measure's own layout of them.
    double needed = size * (16.0 * width + 80);
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap || size > 1 << 30) {
      throw new InputException(
          Text.format(
              "%s in %s need %s GB or more, and the heap has %s GB. Ask for fewer (2^30 points at"
                  + " most), or allow more memory with JAVA_OPTS=-Xmx",
              Text.count(size, "point"), Text.count(width, "dimension"), needed / 1e9, heap / 1e9));
    }
  }
}
