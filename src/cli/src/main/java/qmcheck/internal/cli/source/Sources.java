package qmcheck.internal.cli.source;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.generators.Randomization;
import qmcheck.internal.battery.Plugins;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.cli.program.GuardedProgram;
import qmcheck.internal.cli.program.Program;
import qmcheck.internal.cli.server.GuardedServer;
import qmcheck.internal.cli.server.ServerCommand;
import qmcheck.internal.cli.worker.Target;
import qmcheck.internal.cli.worker.Worker;
import qmcheck.internal.cli.worker.WorkerChecks;
import qmcheck.internal.cli.worker.WorkerGenerator;
import qmcheck.internal.cli.worker.WorkerIntegrand;
import qmcheck.internal.cli.worker.Workers;
import qmcheck.internal.input.Input;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** Resolves SOURCE arguments, and owns the processes behind them until it is closed. */
public final class Sources implements AutoCloseable {
  /** No check opens a stream wider than this unless {@code --dim} is. */
  private static final int DIMENSION_SEARCH_LIMIT = 1024;

  private final Reading reading;
  private final PluginPath path;
  private final Workers workers;
  private final InputStream standardInput;
  private final Catalog catalog;
  private final Map<String, Input> files = new HashMap<>();
  private final List<Runnable> closers = new ArrayList<>();

  public Sources(Reading reading, PluginPath path, Workers workers, InputStream standardInput) {
    this.reading = reading;
    this.path = path;
    this.workers = workers;
    this.standardInput = standardInput;
    this.catalog = new Catalog(path, workers);
  }

  /** Returns the one source that an argument names. A built-in runs in this JVM. */
  public Source one(String argument) {
    List<Source> all = resolve(argument);
    if (all.size() > 1) {
      throw new InputException(
          argument
              + " holds several generators, and this command takes one. Choose from "
              + all.stream().map(Source::argument).collect(Collectors.joining(", ")));
    }
    return all.get(0);
  }

  /** Returns all that an argument names. A built-in runs in this JVM. */
  public List<Source> all(String argument) {
    try {
      return resolve(argument);
    } catch (PluginFault fault) {
      // It gets a scorecard too, or that of an earlier, passing run would stay in its place.
      return List.of(source(argument, new UnloadableGenerator(argument, fault)));
    }
  }

  /** Returns the integrand that an argument names, whose process ends when this is closed. */
  public NamedIntegrand integrand(String argument) {
    return new IntegrandArgument(catalog, path, workers, closers::add).resolve(argument);
  }

  /**
   * Reads the argument if it names a file, and says how. Unlike {@link #one}, it accepts a table
   * with invalid rows. A file is read only once.
   */
  public Optional<Input> file(String argument) {
    Argument parsed = Argument.parse(argument);
    boolean file =
        parsed.kind() == Argument.Kind.FILE
            || (parsed.kind() == Argument.Kind.WORD
                && Files.exists(Path.of(argument))
                && catalog.find(argument).isEmpty());
    return file ? Optional.of(files.computeIfAbsent(argument, this::read)) : Optional.empty();
  }

  /** Returns the integrands and checks of plugins. They do not share the generator's worker. */
  public Plugins plugins() {
    Map<String, Worker> byName = new HashMap<>();
    List<GuardedIntegrand> integrands = new ArrayList<>();
    for (Registration found : catalog.providers(Integrand.class)) {
      Worker worker = byName.computeIfAbsent("An integrand in " + found.origin(), this::worker);
      integrands.add(new WorkerIntegrand(worker, found.target(), found.id()));
    }
    List<PluginCheck> checks = new ArrayList<>();
    for (Registration found : catalog.providers(PointSetCheck.class)) {
      Worker worker = byName.computeIfAbsent("A check in " + found.origin(), this::worker);
      checks.add(WorkerChecks.of(worker, found.target(), found.id(), found.description()));
    }
    return new Plugins(integrands, checks);
  }

  public Catalog catalog() {
    return catalog;
  }

  @Override
  public void close() {
    closers.forEach(Runnable::run);
    workers.supervisor().close();
  }

  private List<Source> resolve(String argument) {
    Argument parsed = Argument.parse(argument);
    return switch (parsed.kind()) {
      case FILE, WORD ->
          List.of(
              file(argument)
                  .map(input -> fromFile(argument, input))
                  .orElseGet(() -> registered(argument)));
      case PLUGIN -> fromPlugin(argument, parsed);
      case CLASS -> List.of(fromClass(argument, parsed.value()));
      case PROGRAM -> {
        Program program = Program.of(parsed.value(), workers.supervisor(), workers.timeout());
        yield List.of(source(argument, new GuardedProgram(program, reading::randomize)));
      }
      case SERVER -> List.of(served(argument, ServerCommand.of(parsed.value())));
      case PYTHON ->
          List.of(served(argument, ServerCommand.python(workers.python(), parsed.value())));
    };
  }

  private Input read(String argument) {
    Input input =
        argument.equals(Argument.STANDARD_INPUT)
            ? Inputs.read(standardInput, "standard input", reading.files())
            : Inputs.read(Path.of(argument), reading.files());
    workers.notes().accept(input.howRead());
    return input;
  }

  private Source fromFile(String argument, Input input) {
    GuardedGenerator guarded = new InProcessGenerator(reading.randomize(input.generator()));
    return new Source(
        guarded.profile().id(), argument, reading.declaration().apply(guarded), Optional.of(input));
  }

  private Source registered(String id) {
    Registration generator = catalog.find(id).orElseThrow(() -> catalog.unknown(id));
    if (Files.isRegularFile(Path.of(id))) {
      workers.notes().accept("Taking " + id + " as the generator. For the file, write ./" + id);
    }
    return generator.target().kind() == Target.Kind.BUILT_IN
        ? source(id, new InProcessGenerator(reading.randomize(Generators.builtIn(id))))
        : inWorker(id, id, generator.target());
  }

  private List<Source> fromPlugin(String argument, Argument jar) {
    List<Registration> all = catalog.in(path.plugin(Path.of(jar.value())), jar.member());
    List<Source> sources = new ArrayList<>();
    for (Registration generator : all) {
      String alone = all.size() == 1 ? argument : argument + "#" + generator.id();
      sources.add(
          generator.works()
              ? inWorker(alone, generator.id(), generator.target())
              : source(alone, UnloadableGenerator.of(generator)));
    }
    return sources;
  }

  private Source fromClass(String argument, String name) {
    Plugin classes = path.everything();
    int searchLimit = Math.max(DIMENSION_SEARCH_LIMIT, reading.dimension().orElse(0));
    return inWorker(argument, name, Target.adaptedClass(classes, name, searchLimit));
  }

  private Source served(String argument, ServerCommand command) {
    int dimension = reading.dimension().orElse(SourceProfile.unknown("").defaultDimension(false));
    GuardedServer server = new GuardedServer(command, workers, reading::randomize, dimension);
    closers.add(server::close);
    return source(argument, server);
  }

  private Source inWorker(String argument, String name, Target target) {
    Target randomized =
        target.randomizedBy(reading.randomization().map(Randomization::word).orElse(""));
    return source(argument, new WorkerGenerator(worker(name), randomized));
  }

  private Worker worker(String name) {
    Worker worker = workers.create(name);
    closers.add(worker::close);
    return worker;
  }

  private Source source(String argument, GuardedGenerator guarded) {
    String id = guarded.profile().id();
    return new Source(
        id.isBlank() ? argument : id,
        argument,
        reading.declaration().apply(guarded),
        Optional.empty());
  }
}
