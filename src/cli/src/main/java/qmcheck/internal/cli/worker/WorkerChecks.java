package qmcheck.internal.cli.worker;

import java.util.List;
import qmcheck.internal.check.PluginCheck;

/** Runs a plugin's check in a worker JVM. */
public final class WorkerChecks {
  private WorkerChecks() {}

  /** Builds the check, and returns its id and its title. */
  public static List<String> names(Worker worker, Target target) {
    return worker.ask(Operation.CHECK_NAMES, target, Message.EMPTY, Wire::getTexts);
  }

  public static PluginCheck of(Worker worker, Target target, String id, String title) {
    return new PluginCheck(
        id,
        title,
        dimension ->
            worker.askAuxiliary(
                Operation.CHECK_SIZE, target, wire -> wire.putLong(dimension), Wire::getInt),
        points ->
            worker.askAuxiliary(Operation.ASSESS, target, Codecs.of(points), Codecs::assessment));
  }
}
