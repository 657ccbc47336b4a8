package qmcheck.internal.cli.worker;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.SourceProfile;

/** A generator in a worker JVM. Closing it ends the JVM; a later request starts another. */
public final class WorkerGenerator implements GuardedGenerator {
  private final Worker worker;
  private final Target target;
  private @Nullable SourceProfile profile;

  public WorkerGenerator(Worker worker, Target target) {
    this.worker = worker;
    this.target = target;
  }

  @Override
  public SourceProfile profile() {
    if (profile == null) {
      profile = worker.ask(Operation.PROFILE, target, Message.EMPTY, Codecs::profile);
    }
    return profile;
  }

  @Override
  public Claims claims(int dimension) {
    return worker.ask(Operation.CLAIMS, target, wire -> wire.putLong(dimension), Codecs::claims);
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    Message arguments = wire -> wire.putLong(dimension).putLong(seed);
    return worker.ask(Operation.MATRICES, target, arguments, Codecs.optional(Codecs::matrices));
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    Message arguments = wire -> wire.putLong(dimension);
    return worker.ask(Operation.LATTICE, target, arguments, Codecs.optional(Codecs::lattice));
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    Connection connection = worker.connection();
    return connection.ask(
        Operation.OPEN,
        Worker.about(target, wire -> wire.putLong(dimension).putLong(size).putLong(seed)),
        wire -> new WorkerStream(connection, wire.getLong(), wire.getBoolean()));
  }

  @Override
  public Optional<List<double[][]>> openConcurrently(
      int dimension, long size, long seed, int threads, int count) {
    Message arguments =
        wire -> wire.putLong(dimension).putLong(size).putLong(seed).putLong(threads).putLong(count);
    Worker fresh = worker.fresh();
    try {
      double[][] all = fresh.ask(Operation.OPEN_CONCURRENTLY, target, arguments, Codecs::points);
      return Optional.of(
          IntStream.range(0, threads)
              .mapToObj(k -> Arrays.copyOfRange(all, k * count, (k + 1) * count))
              .toList());
    } finally {
      fresh.discard();
    }
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    Message arguments =
        wire -> wire.putLong(dimension).putLong(seed).putLong(blockSize).putLong(blocks);
    return worker.ask(Operation.TIME, target, arguments, Wire::getLongs);
  }

  @Override
  public void close() {
    worker.close();
  }
}
