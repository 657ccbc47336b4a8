package qmcheck.internal.cli.program;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.SourceProfile;

/** The sampler of an {@code exec:} source. Only {@link #reopen} ignores the points it holds. */
public final class GuardedProgram implements GuardedGenerator {
  private static final long BUDGET_BYTES =
      Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 4);

  private final Program program;
  private final UnaryOperator<Generator> randomization;
  private GuardedGenerator holding;

  public GuardedProgram(Program program, UnaryOperator<Generator> randomization) {
    this.program = program;
    this.randomization = randomization;
    this.holding = guarded(program, randomization, BUDGET_BYTES);
  }

  @Override
  public SourceProfile profile() {
    return holding.profile();
  }

  @Override
  public Claims claims(int dimension) {
    return holding.claims(dimension);
  }

  @Override
  public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    return Optional.empty();
  }

  @Override
  public Optional<LatticeVector> latticeVector(int dimension) {
    return Optional.empty();
  }

  @Override
  public GuardedStream open(int dimension, long size, long seed) {
    return holding.open(dimension, size, seed);
  }

  @Override
  public GuardedStream reopen(int dimension, long size, long seed) {
    return guarded(program, randomization, 0).open(dimension, size, seed);
  }

  @Override
  public long[] time(int dimension, long seed, int blockSize, int blocks) {
    return guarded(program, randomization, 0).time(dimension, seed, blockSize, blocks);
  }

  /** Lets go of the points, which a comparison would otherwise hold for every member at once. */
  @Override
  public void close() {
    holding = guarded(program, randomization, BUDGET_BYTES);
  }

  private static GuardedGenerator guarded(
      Program program, UnaryOperator<Generator> randomization, long budgetBytes) {
    Generator generator = new ProgramGenerator(program, new PointCache(budgetBytes));
    return new InProcessGenerator(randomization.apply(generator), Set.of(Capability.GENERATION));
  }
}
