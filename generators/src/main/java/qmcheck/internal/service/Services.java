package qmcheck.internal.service;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** Loads providers of a service, and passes over the broken ones. */
public final class Services {
  // A service file that cannot be read fails at every attempt, so the attempts are counted.
  private static final int MAX_FAILURES = 1000;

  private Services() {}

  /** Returns the wanted providers, in the order of their service files. */
  public static <T> List<T> load(Class<T> service, ClassLoader loader, Predicate<Class<?>> wanted) {
    List<T> found = new ArrayList<>();
    Iterator<ServiceLoader.Provider<T>> providers =
        ServiceLoader.load(service, loader).stream().iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        ServiceLoader.Provider<T> provider = providers.next();
        if (wanted.test(provider.type())) {
          found.add(provider.get());
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        // A broken plugin must not hide the other providers. The command line reports it.
        failures++;
      }
    }
    return List.copyOf(found);
  }
}
