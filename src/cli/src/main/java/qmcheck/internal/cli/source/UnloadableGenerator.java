package qmcheck.internal.cli.source;

import java.util.Optional;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** A generator that could not be built. The battery reports the fault as an error. */
record UnloadableGenerator(String id, PluginFault fault) implements GuardedGenerator {

  static UnloadableGenerator of(Registration broken) {
    RuntimeException failure = Catalog.whileLoading(broken);
    return new UnloadableGenerator(
        broken.id(),
        failure instanceof PluginFault fault
            ? fault
            : new PluginFault(
                PluginFault.Kind.THREW,
                "could not be loaded",
                String.valueOf(failure.getMessage())));
  }

  @Override
  public SourceProfile profile() {
    return SourceProfile.unknown(id);
  }

  @Override
  public Claims claims(int dimension) {
    throw fault;
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    throw fault;
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    throw fault;
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    throw fault;
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    throw fault;
  }
}
