package qmcheck.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.result.Build;

/** What this copy of qmcheck is, and where. The launch scripts set the system properties. */
final class Installation {

  private Installation() {}

  /** Returns the lines of {@code --version}. */
  static List<String> versionLines() {
    return List.of(
        "qmcheck " + Build.version(),
        "Java " + Runtime.version(),
        "Battery version " + Build.BATTERY_VERSION,
        "Commit " + Build.commit());
  }

  /** Returns the default of {@code --python}. The Python package names its own interpreter. */
  static String python() {
    return Objects.requireNonNullElse(System.getenv("QMCHECK_DEFAULT_PYTHON"), "python3");
  }

  /** Returns the word that starts qmcheck for this user, such as {@code ./qmcheck}. */
  static String launcher() {
    return System.getProperty("qmcheck.launcher", "qmcheck");
  }

  /** Returns the {@code plugins} folder, which stands beside {@code lib} in a release. */
  static Optional<Path> plugins() {
    return Optional.ofNullable(System.getProperty("qmcheck.home"))
        .map(home -> Path.of(home, "plugins"))
        .or(
            () ->
                Optional.ofNullable(PluginPath.locationOf(Installation.class).getParent())
                    .filter(folder -> folder.endsWith("lib"))
                    .map(lib -> lib.resolveSibling("plugins")));
  }
}
