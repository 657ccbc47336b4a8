package qmcheck.internal.cli.worker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.source.PluginFault;

/** A worker JVM that is replaced whenever it dies. */
public final class Worker implements AutoCloseable {
  private final Workers workers;
  private final String name;
  private @Nullable Connection connection;
  private boolean slownessNoted;

  /**
   * What a plugin's service file lists.
   *
   * @param problems a message for each line that names no usable class
   */
  public record Listing(List<String> classNames, List<String> problems) {}

  Worker(Workers workers, String name) {
    this.workers = workers;
    this.name = name;
  }

  /** Returns the providers that a plugin registers for one of {@link Plugin#SERVICES}. */
  public Listing list(Plugin plugin, Class<?> service) {
    return connection()
        .ask(
            Operation.PROVIDERS,
            wire -> Codecs.of(plugin).write(wire.putLong(Plugin.SERVICES.indexOf(service))),
            wire -> new Listing(wire.getTexts(), wire.getTexts()));
  }

  /** Returns a worker like this one, with a JVM of its own. */
  Worker fresh() {
    return new Worker(workers, name);
  }

  /** Ends the JVM and ignores what it printed. */
  public synchronized void discard() {
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }

  /** Ends the JVM, and mentions it if the plugin has printed anything. */
  @Override
  public synchronized void close() {
    if (connection != null && connection.isAlive()) {
      connection
          .close()
          .map(text -> text.substring(text.lastIndexOf('\n') + 1))
          .map(last -> name + " printed text, which was kept out of the results. It ended: " + last)
          .ifPresent(workers.notes());
    }
    discard();
  }

  <T> T ask(Operation operation, Target target, Message arguments, Message.Reader<T> answer) {
    return connection().ask(operation, about(target, arguments), answer);
  }

  /** Asks an integrand or a check, whose failure to load must not cost the generator its report. */
  <T> T askAuxiliary(
      Operation operation, Target target, Message arguments, Message.Reader<T> answer) {
    try {
      return ask(operation, target, arguments, answer);
    } catch (InputException e) {
      throw new PluginFault(PluginFault.Kind.THREW, "could not be loaded again", "" + e);
    }
  }

  static Message about(Target target, Message arguments) {
    return wire -> {
      Codecs.of(target).write(wire);
      arguments.write(wire);
    };
  }

  synchronized Connection connection() {
    if (connection == null || !connection.isAlive()) {
      connection = WorkerLauncher.launch(workers, this::noteSlowness);
    }
    return connection;
  }

  private void noteSlowness() {
    if (!slownessNoted) {
      slownessNoted = true;
      workers.notes().accept(name + " is slow but still working, so this may take a long time");
    }
  }
}
