package qmcheck.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.result.Result;

/** What this copy of qmcheck is, and where. The launch scripts set the system properties. */
final class Installation {
  private static final String UNKNOWN_COMMIT = "unknown";

  private Installation() {}

  static String version() {
    String version = Installation.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(not packaged)");
  }

  /** Returns what {@code git describe} called the sources, or "unknown" if git could not tell. */
  static String commit() {
    try (InputStream file = Installation.class.getResourceAsStream("commit.txt")) {
      String text = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
      return text.isBlank() ? UNKNOWN_COMMIT : text.strip();
    } catch (IOException e) {
      return UNKNOWN_COMMIT;
    }
  }

  /** Returns the lines of {@code --version}. */
  static List<String> versionLines() {
    return List.of(
        "qmcheck " + version(),
        "Java " + Runtime.version(),
        "Battery version " + BatteryDefinition.VERSION,
        "Commit " + commit());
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

  /** Returns what every report records of the program and the machine. */
  static List<Result.Setting> settings() {
    return List.of(
        new Result.Setting("qmcheck", version()),
        new Result.Setting("commit", commit()),
        new Result.Setting("battery version", Integer.toString(BatteryDefinition.VERSION)),
        new Result.Setting("Java", Runtime.version() + ", " + System.getProperty("java.vm.name")),
        new Result.Setting(
            "System", System.getProperty("os.name") + " " + System.getProperty("os.arch")));
  }
}
