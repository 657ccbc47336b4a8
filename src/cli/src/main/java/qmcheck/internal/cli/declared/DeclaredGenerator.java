package qmcheck.internal.cli.declared;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.SeedSeries;
import qmcheck.internal.source.SourceProfile;

/** A source with the limits and claims that the user has declared for it, beside its own. */
public record DeclaredGenerator(
    GuardedGenerator source, DeclaredLimits limits, List<String> claimWords)
    implements GuardedGenerator {

  @Override
  public SourceProfile profile() {
    return limits.narrow(source.profile());
  }

  @Override
  public List<String> notes() {
    return source.notes();
  }

  @Override
  public Claims claims(int dimension) {
    return ClaimWords.add(source.claims(dimension), claimWords);
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return source.generatingMatrices(dimension, seed);
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return source.latticeVector(dimension);
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    limits.requireSize(size);
    return source.open(dimension, size, seed);
  }

  @Override
  public LongFunction<GuardedStream> drawAhead(SeedSeries series) {
    limits.requireSize(series.size());
    return source.drawAhead(series);
  }

  @Override
  public GuardedStream reopen(int dimension, long size, long seed) {
    limits.requireSize(size);
    return source.reopen(dimension, size, seed);
  }

  @Override
  public Optional<List<double[][]>> openConcurrently(
      int dimension, long size, long seed, int threads, int count) {
    limits.requireSize(size);
    return source.openConcurrently(dimension, size, seed, threads, count);
  }

  /** The source does not know the declared size, so it is timed in runs that stay within it. */
  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    int perRun = (int) Math.max(1, Math.min(blocks, limits.maxSize() / blockSize));
    limits.requireSize((long) perRun * blockSize);
    return LongStream.range(0, (blocks + perRun - 1) / perRun)
        .flatMap(run -> Arrays.stream(source.time(dimension, seed, blockSize, perRun)))
        .limit(blocks)
        .toArray();
  }

  @Override
  public void close() {
    source.close();
  }
}
