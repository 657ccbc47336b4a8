package qmcheck.internal.cli.program;

import java.util.Set;
import java.util.function.UnaryOperator;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.SourceProfile;

/** An {@code exec:} source, with a cache of its points that {@link #reopen} bypasses. */
public final class GuardedProgram implements GuardedGenerator {
  private static final long BUDGET_BYTES =
      Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 4);

  private final Program program;
  private final UnaryOperator<Generator> randomization;
  private GuardedGenerator cached;

  public GuardedProgram(Program program, UnaryOperator<Generator> randomization) {
    this.program = program;
    this.randomization = randomization;
    this.cached = guarded(program, randomization, BUDGET_BYTES);
  }

  @Override
  public SourceProfile profile() {
    return cached.profile();
  }

  @Override
  public Claims claims(int dimension) {
    return cached.claims(dimension);
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    return cached.open(dimension, size, seed);
  }

  @Override
  public GuardedStream reopen(int dimension, long size, long seed) {
    return guarded(program, randomization, 0).open(dimension, size, seed);
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    return guarded(program, randomization, 0).time(dimension, seed, blockSize, blocks);
  }

  /** Empties the cache, which a comparison would otherwise keep for every source at once. */
  @Override
  public void close() {
    cached = guarded(program, randomization, BUDGET_BYTES);
  }

  private static GuardedGenerator guarded(
      Program program, UnaryOperator<Generator> randomization, long budgetBytes) {
    Generator generator = new ProgramGenerator(program, new PointCache(budgetBytes));
    return new InProcessGenerator(randomization.apply(generator), Set.of(Capability.GENERATION));
  }
}
