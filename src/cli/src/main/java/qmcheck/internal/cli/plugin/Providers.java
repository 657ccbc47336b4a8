package qmcheck.internal.cli.plugin;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import qmcheck.generators.InputException;
import qmcheck.internal.source.PluginFault;

/**
 * What one plugin registers for a service. Classes are loaded but not yet initialized.
 *
 * @param problems a message for each line of the service file that names no usable class
 */
public record Providers<T>(
    Plugin plugin, List<ServiceLoader.Provider<T>> usable, List<String> problems) {

  /** An iterator that fails may be stuck, and is then given up. */
  private static final int MAX_PROBLEMS = 20;

  public static <T> Providers<T> of(Plugin plugin, ClassLoader loader, Class<T> service) {
    List<ServiceLoader.Provider<T>> usable = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    ServiceLoader<T> services = ServiceLoader.load(service, loader);
    Iterator<ServiceLoader.Provider<T>> found = services.stream().iterator();
    for (int failures = 0; failures < MAX_PROBLEMS; ) {
      try {
        if (!found.hasNext()) {
          break;
        }
        usable.add(found.next());
      } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
        failures++;
        problems.add(LoadFailure.explain(plugin.name(), e));
      }
    }
    return new Providers<>(plugin, usable, problems.stream().distinct().toList());
  }

  public List<String> classNames() {
    return usable.stream().map(provider -> provider.type().getName()).toList();
  }

  /** Runs the static initializer and the constructor of a provider. */
  public T create(String className) {
    ServiceLoader.Provider<T> provider = usable.get(classNames().indexOf(className));
    try {
      return provider.get();
    } catch (ServiceConfigurationError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
        throw PluginFault.of(cause.getCause());
      }
      if (cause instanceof LinkageError || cause instanceof InstantiationException) {
        throw new InputException(LoadFailure.explain(plugin.name(), e), e);
      }
      throw PluginFault.of(cause);
    }
  }
}
