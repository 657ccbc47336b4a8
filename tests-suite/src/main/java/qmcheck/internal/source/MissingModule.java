package qmcheck.internal.source;

import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.Optional;

/** Advice for code that needs a part of Java which a runtime made by jlink leaves out. */
public final class MissingModule {
  private static final String REMEDY = "JAVA_HOME to a full JDK, 17 or later";

  /** Both the JDK and libraries, such as javax.inject and com.sun.jna, have packages here. */
  private static final List<String> SHARED_PREFIXES =
      List.of("javax.", "jdk.", "sun.", "com.sun.", "org.w3c.dom.", "org.ietf.jgss.");

  private MissingModule() {}

  /** Returns advice, without a full stop, if a class may be absent because its module is. */
  public static Optional<String> advice(String className) {
    // java.se requires all the standard modules, so only a full runtime has it.
    return advice(className, ModuleFinder.ofSystem().find("java.se").isPresent());
  }

  static Optional<String> advice(String className, boolean fullRuntime) {
    if (fullRuntime) {
      return Optional.empty();
    }
    if (className.startsWith("java.")) {
      return Optional.of("This Java runtime lacks the module of that class: set " + REMEDY);
    }
    if (SHARED_PREFIXES.stream().anyMatch(className::startsWith)) {
      return Optional.of(
          "This Java runtime lacks some modules. If the class is part of Java, set "
              + REMEDY
              + ". Otherwise give its JAR with --classpath");
    }
    return Optional.empty();
  }
}
