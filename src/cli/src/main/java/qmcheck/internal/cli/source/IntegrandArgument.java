package qmcheck.internal.cli.source;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.generators.InputException;
import qmcheck.integration.Integrands;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.cli.server.ServerCommand;
import qmcheck.internal.cli.server.ServerIntegrand;
import qmcheck.internal.cli.worker.Worker;
import qmcheck.internal.cli.worker.WorkerIntegrand;
import qmcheck.internal.cli.worker.Workers;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.InProcessIntegrand;
import qmcheck.internal.source.PluginFault;

/**
 * Resolves an INTEGRAND argument.
 *
 * @param onClose takes what has to be run to end a process
 */
record IntegrandArgument(
    Catalog catalog, PluginPath path, Workers workers, Consumer<Runnable> onClose) {
  private static final String FORMS =
      "An INTEGRAND is an id from `qmcheck list`, my.jar, my.jar#ID, python:model.py:FUNCTION or"
          + " serve:./my-model";

  NamedIntegrand resolve(String text) {
    if (text.isBlank()) {
      throw new InputException("The INTEGRAND is empty. " + FORMS);
    }
    Argument argument = Argument.parse(text);
    return switch (argument.kind()) {
      case WORD -> registered(text);
      case PLUGIN -> fromPlugin(path.plugin(Path.of(argument.value())), argument.member());
      case SERVER -> served(ServerCommand.of(argument.value()));
      case PYTHON -> served(ServerCommand.pythonIntegrand(workers.python(), argument.value()));
      default -> throw new InputException(text + " is no integrand. " + FORMS);
    };
  }

  private NamedIntegrand registered(String id) {
    for (Integrand builtIn : Integrands.builtIns()) {
      if (builtIn.id().equals(id)) {
        GuardedIntegrand guarded = new InProcessIntegrand(builtIn);
        return new NamedIntegrand(id, builtIn.description(), guarded, true, workers.timeout());
      }
    }
    List<Registration> plugins = catalog.providers(Integrand.class);
    return plugins.stream()
        .filter(found -> found.id().equals(id))
        .findFirst()
        .map(this::inWorker)
        .orElseThrow(() -> unknown(id, plugins));
  }

  private static InputException unknown(String id, List<Registration> plugins) {
    if (Argument.looksLikePath(id)) {
      return new InputException("There is no integrand or JAR " + id + ". " + FORMS);
    }
    String ids =
        Stream.concat(
                Integrands.builtIns().stream().map(Integrand::id),
                plugins.stream().map(Registration::id))
            .collect(Collectors.joining(", "));
    return new InputException(
        "There is no integrand '" + id + "'. The integrands are " + ids + ".");
  }

  private NamedIntegrand fromPlugin(Plugin plugin, String id) {
    List<Registration> all = catalog.integrandsIn(plugin);
    if (all.isEmpty()) {
      throw new InputException(
          plugin.name() + " names no integrand in a file " + Plugin.serviceFile(Integrand.class));
    }
    List<Registration> chosen =
        all.stream().filter(f -> id.isEmpty() || f.id().equals(id)).toList();
    if (chosen.size() != 1) {
      String ids = all.stream().map(Registration::id).collect(Collectors.joining(", "));
      throw new InputException(
          plugin.name()
              + (chosen.isEmpty() ? " has no integrand '" + id + "'" : " has several integrands")
              + (". Name one after #, from " + ids));
    }
    Registration found = chosen.get(0);
    if (found.works()) {
      return inWorker(found);
    }
    RuntimeException failure = Catalog.whileLoading(found);
    if (failure instanceof PluginFault fault) {
      // The study reports it, as it would any other failure of the integrand.
      return named(found.id(), "", new Unloadable(found.id(), fault));
    }
    throw failure;
  }

  private NamedIntegrand inWorker(Registration found) {
    Worker worker = workers.create(found.id());
    onClose.accept(worker::close);
    return named(
        found.id(),
        "An integrand in " + found.origin(),
        new WorkerIntegrand(worker, found.target(), found.id()));
  }

  private NamedIntegrand served(ServerCommand command) {
    ServerIntegrand server = new ServerIntegrand(command, workers);
    onClose.accept(server::close);
    try {
      server.statement(1);
    } catch (PluginFault fault) {
      return named(command.name(), "", new Unloadable(command.name(), fault));
    }
    return named(server.id(), server.description(), server);
  }

  private NamedIntegrand named(String name, String description, GuardedIntegrand guarded) {
    return new NamedIntegrand(name, description, guarded, false, workers.timeout());
  }

  /** An integrand that failed as it was loaded, and repeats that fault. */
  private record Unloadable(String id, PluginFault fault) implements GuardedIntegrand {
    @Override
    public Statement statement(int wantedDimension) {
      throw fault;
    }

    @Override
    public double[] values(double[][] points) {
      throw fault;
    }
  }
}
