package qmcheck.internal.cli.plugin;

import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.internal.source.MissingModule;

/** Says why a class could not be loaded, in terms of what its author has to change. */
public final class LoadFailure {
  private static final Pattern CLASS_FILE_VERSION = Pattern.compile("class file version (\\d+)");

  /** Java n writes class files of version n + 44. */
  private static final int VERSION_OFFSET = 44;

  private LoadFailure() {}

  /** Returns a message about the named JAR or class. */
  public static String explain(String subject, Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UnsupportedClassVersionError) {
      return newerJava(subject, message);
    }
    if (failure.getCause() instanceof LinkageError cause) {
      return explain(subject, cause);
    }
    if (failure instanceof NoClassDefFoundError && !message.contains(" ")) {
      String name = message.replace('/', '.');
      String advice =
          MissingModule.advice(name)
              .orElse(
                  "A plugin sees only the JDK and qmcheck's API: put the library into its JAR, or"
                      + " give it with --classpath");
      return subject + " needs the class " + name + ". " + advice;
    }
    if (failure instanceof ServiceConfigurationError) {
      return subject
          + " registers a class that cannot be used ("
          + message
          + "). Each line of the service file names a public, concrete class that implements the"
          + " interface and has a public constructor without arguments";
    }
    return subject + " cannot be loaded: " + failure.getClass().getSimpleName() + ": " + message;
  }

  private static String newerJava(String subject, String message) {
    Matcher version = CLASS_FILE_VERSION.matcher(message);
    int running = Runtime.version().feature();
    int needed = version.find() ? Integer.parseInt(version.group(1)) - VERSION_OFFSET : 0;
    if (needed <= running) {
      return subject + " was compiled for another Java: " + message;
    }
    return subject
        + (" needs Java " + needed + ", and qmcheck is running on Java " + running)
        + (". Set JAVA_HOME to a newer JDK, or compile it with --release " + running);
  }
}
