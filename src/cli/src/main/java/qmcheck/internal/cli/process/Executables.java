package qmcheck.internal.cli.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import qmcheck.generators.InputException;

/** Finds programs as the operating system does. */
public final class Executables {
  public static final boolean WINDOWS = File.separatorChar == '\\';

  private static final Pattern INTERPRETER = Pattern.compile("#![ \\t]*(/[^ \\t\\n]+)");

  private Executables() {}

  /** Returns the file that a name stands for: a path as it is, and a bare name on the PATH. */
  public static Optional<Path> find(String name) {
    boolean bare = name.indexOf('/') < 0 && name.indexOf(File.separatorChar) < 0;
    String folders = Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
    return (bare ? Stream.of(folders.split(File.pathSeparator, -1)) : Stream.of(""))
        .flatMap(folder -> path(folder, name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  private static Stream<Path> path(String folder, String name) {
    try {
      return Stream.of(Path.of(folder, name));
    } catch (InvalidPathException notAPath) {
      return Stream.empty();
    }
  }

  /** Refuses a program that cannot start, which would otherwise get a failing verdict. */
  public static void require(String name) {
    if (WINDOWS) {
      return;
    }
    Path file = find(name).orElseThrow(() -> cannotStart(name, whyNotFound(name)));
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(256), StandardCharsets.UTF_8);
      Matcher script = INTERPRETER.matcher(head);
      if (script.lookingAt() && find(script.group(1)).isEmpty()) {
        throw cannotStart(name, "its #! line names " + script.group(1) + ", which is not there");
      }
    } catch (IOException ignored) {
      // A program may be executable without being readable.
    }
  }

  private static String whyNotFound(String name) {
    Path file = Path.of(name);
    if (Files.isRegularFile(file)) {
      return Files.isExecutable(file)
          ? "it is not on the PATH. Write ./" + name + " for the file here"
          : "it is not executable. Put its interpreter before it, or use chmod +x";
    }
    return name.contains("/") ? "there is no such file" : "it is not on the PATH";
  }

  public static InputException cannotStart(String name, String reason) {
    return new InputException("The program " + name + " cannot be started: " + reason);
  }
}
