package qmcheck.internal.gate;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import qmcheck.generators.InputException;
import qmcheck.internal.input.Input;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/**
 * Reads candidates and baselines, for the command line and for Java alike. A file's direction
 * numbers or matrices are taken as it states them, and any other source's are recovered from its
 * points.
 *
 * @param dimension how many dimensions are to be judged, if the user has said
 */
public record GateReader(OptionalInt dimension, long seed, ParallelRunner runner) {

  /**
   * A source, whose points are opened only if its file does not state its matrices.
   *
   * @param file what was read, if the source is a file
   */
  public record Origin(Optional<Input> file, Supplier<OpenSource> points) {}

  /**
   * A source that can be asked for points.
   *
   * @param release is run once the matrices are known
   */
  public record OpenSource(String name, GuardedGenerator generator, Runnable release) {}

  /**
   * Returns all that a file states, or the wanted dimensions of any other source.
   *
   * @throws InputException if it has fewer than those, or is no base-2 net
   * @throws PluginFault if it fails to give its points
   */
  public GateInput candidate(Origin origin) {
    boolean file = origin.file.isPresent();
    GateInput whole = read(origin, profile -> dimension.orElse(profile.defaultDimension(file)));
    dimension.ifPresent(wanted -> GateInput.requireDimension(whole, wanted));
    return whole;
  }

  /** Returns the baseline for a candidate. A fault of it is no fault of the candidate. */
  public GateInput baseline(Supplier<Origin> origin, GateInput candidate) {
    int wanted = dimension.orElse(candidate.dimension());
    try {
      return read(origin.get(), profile -> profile.nearestDimension(wanted));
    } catch (PluginFault fault) {
      throw new InputException(
          ("The baseline " + fault.getMessage() + "\n" + fault.detail()).strip(), fault);
    }
  }

  private GateInput read(Origin origin, ToIntFunction<SourceProfile> dimensionOf) {
    Optional<Input> stated = origin.file.filter(input -> !(input instanceof Input.Points));
    if (stated.isPresent()) {
      return GateInput.of(stated.get());
    }
    OpenSource source = origin.points.get();
    try {
      SourceProfile profile = source.generator.profile();
      int wanted = dimensionOf.applyAsInt(profile);
      int nearest = profile.nearestDimension(wanted);
      if (nearest != wanted) {
        throw new InputException(
            Text.format(
                "%s has %s, not the %,d asked for",
                source.name, Text.limit(nearest, wanted, "dimension"), wanted));
      }
      return NetRecovery.of(source.name, source.generator, wanted, seed, runner);
    } finally {
      source.release.run();
    }
  }
}
