package qmcheck.internal.cli.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.cli.worker.Target;
import qmcheck.internal.cli.worker.Workers;
import qmcheck.internal.source.PluginFault;

/**
 * The registered generators, integrands and checks. A plugin that is broken is mentioned and left
 * out.
 */
public final class Catalog {
  private final PluginPath path;
  private final Workers workers;
  private final Discovery discovery;
  private final List<Plugin> named = new ArrayList<>();
  private final Set<String> noted = new HashSet<>();

  Catalog(PluginPath path, Workers workers) {
    this.path = path;
    this.workers = workers;
    this.discovery = new Discovery(workers.create("A plugin"));
  }

  /** Returns the built-in generators, followed by those of plugins. */
  public List<Registration> generators() {
    Stream<Registration> builtIn =
        Generators.builtIns().stream()
            .map(g -> new Registration(g.id(), g.description(), Target.builtIn(g.id()), none()));
    return Stream.concat(builtIn, working(path.candidates(), Generator.class)).toList();
  }

  /** Returns the integrands or the checks of plugins, those in JARs named as sources included. */
  public List<Registration> providers(Class<?> service) {
    List<Plugin> plugins = Stream.concat(named.stream(), path.candidates().stream()).toList();
    Map<String, Registration> byId = new LinkedHashMap<>();
    for (Registration provider : working(plugins, service).toList()) {
      Registration first = byId.putIfAbsent(provider.id(), provider);
      if (first != null) {
        noteOnce(clash(List.of(first, provider)) + ". The first is used.");
      }
    }
    return List.copyOf(byId.values());
  }

  /** Returns a line for each JAR that was offered as a plugin and registers nothing. */
  public List<String> idleJars() {
    return Stream.concat(path.given().stream(), path.installed().stream())
        .filter(PluginPath::isLibrary)
        .map(jar -> lacksServiceFile(path.plugin(jar)) + ", so it counts as a library.")
        .toList();
  }

  Optional<Registration> find(String id) {
    List<Registration> matches = generators().stream().filter(g -> g.id().equals(id)).toList();
    if (matches.size() > 1) {
      throw new InputException(
          clash(matches) + ". Change one id, or give the plugin's JAR as the source");
    }
    return matches.stream().findFirst();
  }

  /** Returns a line for each id that several generators have. */
  public List<String> clashes() {
    return duplicates(generators()).map(Catalog::clash).toList();
  }

  /** Returns the error for an argument that is neither an id nor a file. */
  InputException unknown(String id) {
    if (Argument.looksLikePath(id)) {
      boolean className = id.matches("([a-z]\\w*\\.)+[A-Z][\\w$]*");
      return new InputException(
          "There is no file "
              + id
              + (className ? ". For a class, write class:" + id + " or python:" + id : ""));
    }
    String ids = generators().stream().map(Registration::id).collect(Collectors.joining(", "));
    String message = "There is no generator or file '" + id + "'. The generators are " + ids + ".";
    return new InputException((message + "\n" + String.join("\n", idleJars())).strip());
  }

  /**
   * Returns the generators in a JAR, the broken ones too. At least one works.
   *
   * @param id picks one of them, unless it is empty
   */
  List<Registration> in(Plugin plugin, String id) {
    List<Registration> all = in(plugin);
    List<Registration> chosen =
        all.stream().filter(g -> id.isEmpty() || g.id().equals(id)).toList();
    if (chosen.isEmpty()) {
      String ids = all.stream().map(Registration::id).collect(Collectors.joining(", "));
      throw new InputException(plugin.name() + " has no generator '" + id + "'. It has " + ids);
    }
    if (chosen.stream().noneMatch(Registration::works)) {
      throw whileLoading(chosen.get(0));
    }
    Optional<List<Registration>> duplicates = duplicates(chosen).findFirst();
    if (duplicates.isPresent()) {
      throw new InputException(clash(duplicates.get()) + ". Give each an id of its own");
    }
    named.add(plugin);
    return chosen;
  }

  private List<Registration> in(Plugin plugin) {
    if (!plugin.registers(Generator.class)) {
      throw new InputException(
          lacksServiceFile(plugin)
              + ". That file names each generator's class, one to a line. A class that does not"
              + " implement qmcheck.api.Generator can be tested as it is, with class:NAME and"
              + " --classpath");
    }
    List<Registration> all = discovery.search(List.of(plugin), Generator.class);
    if (all.isEmpty()) {
      String file = Plugin.serviceFile(Generator.class);
      throw new InputException(plugin.name() + " names no generator in its " + file);
    }
    return all;
  }

  /** Returns the integrands in a JAR, the broken ones too. */
  List<Registration> integrandsIn(Plugin plugin) {
    return discovery.search(List.of(plugin), Integrand.class);
  }

  /** Returns the failure of a broken provider, with its name in it. */
  static RuntimeException whileLoading(Registration broken) {
    RuntimeException failure = broken.failure().orElseThrow();
    if (failure instanceof PluginFault fault) {
      String name = broken.target().name().isEmpty() ? "" : broken.target().name() + " in ";
      String where = "This was while loading " + name + broken.origin() + ".";
      return new PluginFault(
          fault.kind(), fault.getMessage(), (where + "\n" + fault.detail()).strip());
    }
    return failure;
  }

  private Stream<Registration> working(List<Plugin> plugins, Class<?> service) {
    List<Registration> all = discovery.search(plugins, service);
    for (Registration one : all) {
      one.failure().ifPresent(failure -> noteOnce("Left out: " + explain(one, failure)));
    }
    return all.stream().filter(Registration::works);
  }

  private void noteOnce(String text) {
    if (noted.add(text)) {
      workers.notes().accept(text);
    }
  }

  private static String explain(Registration broken, RuntimeException failure) {
    return failure instanceof PluginFault
        ? broken.id() + " in " + broken.origin() + " " + failure.getMessage()
        : String.valueOf(failure.getMessage());
  }

  private static Stream<List<Registration>> duplicates(List<Registration> all) {
    return all.stream()
        .filter(Registration::works)
        .collect(Collectors.groupingBy(Registration::id, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(same -> same.size() > 1);
  }

  private static String clash(List<Registration> duplicates) {
    return "The id '"
        + duplicates.get(0).id()
        + "' is taken by "
        + duplicates.stream().map(Catalog::owner).collect(Collectors.joining(" and by "));
  }

  private static String owner(Registration one) {
    return one.target().kind() == Target.Kind.BUILT_IN
        ? "a built-in generator in " + one.target().plugin().entry().getFileName()
        : one.target().name() + " in " + one.origin();
  }

  private static String lacksServiceFile(Plugin plugin) {
    return plugin.name() + " has no " + Plugin.serviceFile(Generator.class);
  }

  private static Optional<RuntimeException> none() {
    return Optional.empty();
  }
}
