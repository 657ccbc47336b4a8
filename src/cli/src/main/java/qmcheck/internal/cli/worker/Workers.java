package qmcheck.internal.cli.worker;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import qmcheck.internal.cli.process.Supervisor;

/**
 * How worker JVMs and other programs under test are run.
 *
 * @param timeout how long a plugin may go without getting any further
 * @param jvmOptions come after the defaults, and so override them
 * @param python the interpreter of a {@code python:} source
 * @param notes receives messages for the user about a plugin's behaviour
 */
public record Workers(
    Supervisor supervisor,
    Duration timeout,
    List<String> jvmOptions,
    String python,
    Consumer<String> notes) {

  /** Returns a worker whose JVM starts at the first request. Notes call it by this name. */
  public Worker create(String name) {
    return new Worker(this, name);
  }
}
