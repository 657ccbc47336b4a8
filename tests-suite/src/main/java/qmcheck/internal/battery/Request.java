package qmcheck.internal.battery;

import java.util.List;
import qmcheck.internal.check.Usage;
import qmcheck.internal.result.Result;

/**
 * What to run.
 *
 * @param only check ids, or groups such as {@code contract}; empty for the whole battery
 * @param name what the user called the source
 * @param command the command line that repeats the run, without {@code --only}; may be empty
 * @param settings what else a reader needs to repeat it, such as the version
 */
public record Request(
    BatteryDefinition battery,
    int dimension,
    long seed,
    List<String> only,
    String name,
    String command,
    List<Result.Setting> settings,
    Usage usage) {
  public static final long DEFAULT_SEED = 1;

  public Request {
    only = List.copyOf(only);
    settings = List.copyOf(settings);
    usage = usage.in(dimension);
  }

  /** Returns how many of the axes are judged. */
  int judgedDimension() {
    return usage.axes().isEmpty() ? dimension : usage.axes().size();
  }

  public Request(
      BatteryDefinition battery,
      int dimension,
      long seed,
      List<String> only,
      String name,
      String command,
      List<Result.Setting> settings) {
    this(battery, dimension, seed, only, name, command, settings, Usage.UNSTATED);
  }
}
