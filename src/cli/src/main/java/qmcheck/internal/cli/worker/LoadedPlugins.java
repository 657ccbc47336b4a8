package qmcheck.internal.cli.worker;

import java.util.HashMap;
import java.util.Map;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.internal.cli.adapter.ClassGenerator;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.plugin.PluginLoader;
import qmcheck.internal.cli.plugin.Providers;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.InProcessIntegrand;

/** The plugins, generators, integrands and checks that a worker has built so far. */
final class LoadedPlugins {
  private final Heartbeat heartbeat;
  private final Map<Plugin, ClassLoader> loaders = new HashMap<>();
  private final Map<Target, GuardedGenerator> generators = new HashMap<>();
  private final Map<Target, GuardedIntegrand> integrands = new HashMap<>();

  private final Map<Target, PointSetCheck> checks = new HashMap<>();

  LoadedPlugins(Heartbeat heartbeat) {
    this.heartbeat = heartbeat;
  }

  <T> Providers<T> providers(Plugin plugin, Class<T> service) {
    return Providers.of(plugin, enter(plugin), service);
  }

  GuardedGenerator guarded(Target target) {
    enter(target.plugin());
    return generators.computeIfAbsent(
        target,
        absent -> new InProcessGenerator(new WatchedGenerator(randomized(target), heartbeat)));
  }

  GuardedIntegrand integrand(Target target) {
    enter(target.plugin());
    return integrands.computeIfAbsent(
        target,
        absent ->
            new InProcessIntegrand(
                providers(target.plugin(), Integrand.class).create(target.name())));
  }

  PointSetCheck check(Target target) {
    enter(target.plugin());
    return checks.computeIfAbsent(
        target, absent -> providers(target.plugin(), PointSetCheck.class).create(target.name()));
  }

  /** Makes the plugin's loader the thread's, where its libraries look for their own services. */
  ClassLoader enter(Plugin plugin) {
    ClassLoader loader = loaders.computeIfAbsent(plugin, PluginLoader::new);
    Thread.currentThread().setContextClassLoader(loader);
    return loader;
  }

  private Generator randomized(Target target) {
    Generator generator = generator(target);
    return target.randomization().isEmpty()
        ? generator
        : Generators.randomize(generator, Randomization.of(target.randomization()));
  }

  private Generator generator(Target target) {
    return switch (target.kind()) {
      case BUILT_IN -> Generators.builtIn(target.name());
      case PROVIDER -> providers(target.plugin(), Generator.class).create(target.name());
      case ADAPTED_CLASS ->
          ClassGenerator.adapt(target.name(), enter(target.plugin()), target.searchLimit());
    };
  }
}
