package qmcheck.internal.cli.worker;

import java.util.List;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.plugin.PluginPath;

/**
 * All that a worker needs to build a generator or an integrand.
 *
 * @param name the id of a built-in, and otherwise the name of a class
 * @param searchLimit how far to look for an adapted class's limit on the dimension
 * @param randomization the value of {@code --randomize}, or empty
 */
public record Target(Kind kind, String name, Plugin plugin, int searchLimit, String randomization) {

  /** Where the code comes from. */
  public enum Kind {
    BUILT_IN,
    PROVIDER,
    ADAPTED_CLASS
  }

  public static Target builtIn(String id) {
    Plugin module = new Plugin(PluginPath.locationOf(InputException.class), List.of());
    return new Target(Kind.BUILT_IN, id, module, 0, "");
  }

  public static Target provider(Plugin plugin, String className) {
    return new Target(Kind.PROVIDER, className, plugin, 0, "");
  }

  public static Target adaptedClass(Plugin plugin, String className, int searchLimit) {
    return new Target(Kind.ADAPTED_CLASS, className, plugin, searchLimit, "");
  }

  public Target randomizedBy(String word) {
    return new Target(kind, name, plugin, searchLimit, word);
  }
}
