package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.internal.check.Usage;
import qmcheck.internal.result.Build;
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

  /** Returns how many of the axes are judged. */
  int judgedDimension() {
    return usage.axes().isEmpty() ? dimension : usage.axes().size();
  }

  /** Returns the command line that runs just these checks, if there is one. */
  Optional<String> commandFor(List<String> ids) {
    return command.isEmpty()
        ? Optional.empty()
        : Optional.of(ids.stream().map(id -> " --only " + id).reduce(command, String::concat));
  }

  /** Returns the record from which a reader can repeat the run. */
  Result.Setup setup() {
    List<Result.Setting> all = new ArrayList<>();
    all.add(new Result.Setting("battery", battery.word() + ", version " + Build.BATTERY_VERSION));
    all.add(new Result.Setting("dimension", Integer.toString(dimension)));
    all.add(new Result.Setting("seed", Long.toString(seed)));
    all.addAll(usage.settings());
    all.addAll(settings);
    return new Result.Setup(commandFor(only).orElse(""), all);
  }
}
