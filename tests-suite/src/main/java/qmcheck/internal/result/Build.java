package qmcheck.internal.result;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Which build of qmcheck this is. */
public final class Build {
  /** Rises when a check, a size or a threshold changes, so that a pass can be cited. */
  public static final int BATTERY_VERSION = 3;

  private static final String UNKNOWN_COMMIT = "unknown";

  private Build() {}

  public static String version() {
    String version = Build.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(not packaged)");
  }

  /** Returns what {@code git describe} called the sources, or "unknown" if git could not tell. */
  public static String commit() {
    try (InputStream file = Build.class.getResourceAsStream("commit.txt")) {
      String text = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
      return text.isBlank() ? UNKNOWN_COMMIT : text.strip();
    } catch (IOException e) {
      return UNKNOWN_COMMIT;
    }
  }

  /** Returns what every report records of the program and the machine. */
  public static List<Result.Setting> settings() {
    return List.of(
        new Result.Setting("qmcheck", version()),
        new Result.Setting("commit", commit()),
        new Result.Setting("battery version", Integer.toString(BATTERY_VERSION)),
        new Result.Setting("Java", Runtime.version() + ", " + System.getProperty("java.vm.name")),
        new Result.Setting(
            "System", System.getProperty("os.name") + " " + System.getProperty("os.arch")));
  }
}
