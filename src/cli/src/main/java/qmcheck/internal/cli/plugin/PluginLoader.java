package qmcheck.internal.cli.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Generator;

/**
 * Loads a plugin so that it sees only the JDK, the API and its own libraries.
 *
 * <p>Its parent is qmcheck's loader, although only the API comes from there: {@link
 * java.util.ServiceLoader} climbs the parents to find some of the JDK's own providers, those of
 * {@code java.util.random} among them.
 */
public final class PluginLoader extends URLClassLoader {
  private static final String API = Generator.class.getPackageName() + ".";
  private static final String API_SERVICES = "META-INF/services/" + API;

  private final URLClassLoader ownFiles;

  public PluginLoader(Plugin plugin) {
    super(plugin.searchPath(), Generator.class.getClassLoader());
    ownFiles = plugin.ownFiles();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith(API)) {
      return getParent().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try {
        return getPlatformClassLoader().loadClass(name);
      } catch (ClassNotFoundException notInTheJdk) {
        return findClass(name);
      }
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : getPlatformClassLoader().getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    // A library that is a plugin too registers its providers under its own name.
    return name.startsWith(API_SERVICES) ? ownFiles.findResources(name) : findResources(name);
  }
}
