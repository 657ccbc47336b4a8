package qmcheck.internal.battery;

import java.util.List;
import qmcheck.internal.result.Result;
import qmcheck.internal.source.GuardedGenerator;

/** Gives the generated trials, which have a package of their own, runs that never wait. */
public final class TrialRuns {
  private TrialRuns() {}

  public static Result run(
      GuardedGenerator source,
      BatteryDefinition battery,
      int dimension,
      long seed,
      List<String> only) {
    return Runs.run(source, battery, dimension, seed, only);
  }
}
