package qmcheck.internal.cli.plugin;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import qmcheck.api.Generator;
import qmcheck.generators.InputException;
import qmcheck.internal.source.GuardedGenerator;

/**
 * The three places where plugins are looked for.
 *
 * @param given the entries of {@code --classpath}, which are libraries to every plugin
 * @param installed the JARs in the installation's {@code plugins} folder
 * @param inherited the JVM's own class path, without qmcheck's modules
 */
public record PluginPath(List<Path> given, List<Path> installed, List<Path> inherited) {

  /** Reads the values of {@code --classpath}, the folder and the JVM's class path. */
  public static PluginPath of(List<String> classpath, Optional<Path> folder) {
    List<Path> given =
        classpath.stream().flatMap(PluginPath::split).flatMap(PluginPath::expand).toList();
    return new PluginPath(given, folder.map(PluginPath::jarsIn).orElse(List.of()), jvmClassPath());
  }

  /** Returns the JAR or folder that holds one of qmcheck's classes. */
  public static Path locationOf(Class<?> type) {
    try {
      return real(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot locate " + type, e);
    }
  }

  /** Returns the plugin in a JAR that was named as a source. */
  public Plugin plugin(Path jar) {
    return new Plugin(real(jar), given);
  }

  /** Returns all that {@code class:} searches. The API keeps the list from being empty. */
  public Plugin everything() {
    List<Path> all =
        join(join(given, installed), join(inherited, List.of(locationOf(Generator.class))));
    return new Plugin(all.get(0), all);
  }

  /** Returns each entry with the libraries that it sees. Not every one registers something. */
  public List<Plugin> candidates() {
    List<Plugin> plugins = new ArrayList<>();
    List<Path> libraries = installed.stream().filter(PluginPath::isLibrary).toList();
    given.forEach(entry -> plugins.add(new Plugin(entry, given)));
    installed.forEach(entry -> plugins.add(new Plugin(entry, join(given, libraries))));
    inherited.forEach(entry -> plugins.add(new Plugin(entry, join(given, inherited))));
    return plugins;
  }

  /** Returns whether an entry registers nothing, and so is there for the others to use. */
  public static boolean isLibrary(Path jar) {
    try {
      Plugin plugin = new Plugin(jar, List.of());
      return Plugin.SERVICES.stream().noneMatch(plugin::registers);
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static List<Path> jvmClassPath() {
    List<Path> own =
        Stream.of(PluginPath.class, GuardedGenerator.class, InputException.class, Generator.class)
            .map(PluginPath::locationOf)
            .toList();
    Path lib = own.get(0).getParent();
    return split(System.getProperty("java.class.path"))
        .map(Path::of)
        .filter(Files::exists)
        .map(PluginPath::real)
        .filter(entry -> !own.contains(entry))
        // The user's version of a library comes before the one that qmcheck ships.
        .sorted(Comparator.comparing(entry -> lib != null && entry.startsWith(lib)))
        .toList();
  }

  private static Stream<String> split(String classpath) {
    return Stream.of(classpath.split(File.pathSeparator, -1)).filter(entry -> !entry.isEmpty());
  }

  /** A final {@code *} stands for the JARs of a folder, as it does for {@code java -cp}. */
  private static Stream<Path> expand(String entry) {
    boolean wildcard = entry.endsWith("*");
    Path path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry);
    if (!Files.exists(path)) {
      throw new InputException("--classpath names " + entry + ", which does not exist");
    }
    return wildcard ? jarsIn(path).stream() : Stream.of(real(path));
  }

  private static List<Path> jarsIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .map(PluginPath::real)
          .toList();
    } catch (IOException e) {
      throw new InputException("The folder " + folder + " cannot be read", e);
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath();
    }
  }

  private static List<Path> join(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
