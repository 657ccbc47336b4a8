package qmcheck.internal.cli.plugin;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.generators.InputException;

/**
 * A JAR or folder of classes, with the libraries that it may use.
 *
 * @param entry is searched first, and its service files alone count
 */
public record Plugin(Path entry, List<Path> libraries) {
  public static final List<Class<?>> SERVICES =
      List.of(Generator.class, Integrand.class, PointSetCheck.class);

  public Plugin {
    libraries = libraries.stream().filter(library -> !library.equals(entry)).distinct().toList();
  }

  /** Returns the name of the file in which a plugin lists its providers of a service. */
  public static String serviceFile(Class<?> service) {
    return "META-INF/services/" + service.getName();
  }

  /** Returns the name by which messages call this plugin. */
  public String name() {
    Path here = Path.of("").toAbsolutePath();
    return (entry.startsWith(here) && !entry.equals(here) ? here.relativize(entry) : entry)
        .toString();
  }

  /** Returns whether there is a service file. No code of the plugin runs. */
  public boolean registers(Class<?> service) {
    if (Files.isDirectory(entry)) {
      return Files.isRegularFile(entry.resolve(serviceFile(service)));
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return jar.getEntry(serviceFile(service)) != null;
    } catch (IOException e) {
      throw new InputException(name() + " cannot be read as a JAR: " + e.getMessage(), e);
    }
  }

  /** Returns a loader of this plugin's own files alone. */
  URLClassLoader ownFiles() {
    return new URLClassLoader(new URL[] {url(entry)}, null);
  }

  URL[] searchPath() {
    return Stream.concat(Stream.of(entry), libraries.stream()).map(Plugin::url).toArray(URL[]::new);
  }

  private static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new InputException(path + " cannot be put on a class path", e);
    }
  }
}
