package qmcheck.internal.cli.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.integration.Integrands;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.worker.Target;
import qmcheck.internal.cli.worker.Worker;
import qmcheck.internal.cli.worker.WorkerChecks;
import qmcheck.internal.cli.worker.WorkerGenerator;
import qmcheck.internal.cli.worker.WorkerIntegrand;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/**
 * Finds what plugins register. Constructors and {@code id()} are plugin code, so they run in a
 * worker, one request each, and one that fails takes no other with it.
 */
final class Discovery {
  private final Worker worker;
  private final Map<Search, List<Registration>> found = new HashMap<>();

  private record Search(Plugin plugin, Class<?> service) {}

  Discovery(Worker worker) {
    this.worker = worker;
  }

  /** Returns the providers of a service. A plugin that is there twice counts once. */
  List<Registration> search(List<Plugin> plugins, Class<?> service) {
    List<Plugin> distinct = new ArrayList<>();
    for (Plugin plugin : plugins) {
      if (distinct.stream().noneMatch(other -> identical(other.entry(), plugin.entry()))) {
        distinct.add(plugin);
      }
    }
    try {
      return distinct.stream()
          .map(plugin -> found.computeIfAbsent(new Search(plugin, service), this::inspect))
          .flatMap(List::stream)
          .toList();
    } finally {
      worker.discard();
    }
  }

  private List<Registration> inspect(Search search) {
    Plugin plugin = search.plugin();
    try {
      if (!plugin.registers(search.service())) {
        return List.of();
      }
      Worker.Listing listing = worker.list(plugin, search.service());
      Set<String> builtIn = builtInClasses();
      return Stream.concat(
              listing.classNames().stream()
                  // A whole project's class path may well hold qmcheck's own libraries.
                  .filter(name -> !builtIn.contains(name))
                  .map(name -> describe(Target.provider(plugin, name), search.service())),
              listing.problems().stream().map(text -> broken(plugin, new InputException(text))))
          .toList();
    } catch (InputException | PluginFault failure) {
      return List.of(broken(plugin, failure));
    }
  }

  private Registration describe(Target target, Class<?> service) {
    try {
      if (service == PointSetCheck.class) {
        List<String> names = WorkerChecks.names(worker, target);
        return new Registration(names.get(0), names.get(1), target, Optional.empty());
      }
      if (service == Integrand.class) {
        String id = WorkerIntegrand.idOf(worker, target);
        return new Registration(id, "", target, Optional.empty());
      }
      SourceProfile profile = new WorkerGenerator(worker, target).profile();
      String id = profile.id().isBlank() ? target.name() : profile.id();
      return new Registration(id, profile.description(), target, Optional.empty());
    } catch (InputException | PluginFault failure) {
      return new Registration(target.name(), "", target, Optional.of(failure));
    }
  }

  private static Registration broken(Plugin plugin, RuntimeException failure) {
    return new Registration(plugin.name(), "", Target.provider(plugin, ""), Optional.of(failure));
  }

  private static Set<String> builtInClasses() {
    return Stream.concat(Generators.builtIns().stream(), Integrands.builtIns().stream())
        .map(provider -> provider.getClass().getName())
        .collect(Collectors.toSet());
  }

  private static boolean identical(Path first, Path second) {
    try {
      return first.equals(second)
          || (Files.isRegularFile(first)
              && Files.size(first) == Files.size(second)
              && Files.mismatch(first, second) < 0);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
