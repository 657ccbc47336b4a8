package qmcheck.internal.cli.server;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.declared.DeclaredLimits;
import qmcheck.internal.cli.worker.Workers;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.PluginFault;

/** A {@code serve:} or {@code python:} integrand. It is started again whenever it has died. */
public final class ServerIntegrand implements GuardedIntegrand, AutoCloseable {
  private final ServerCommand command;
  private final Workers workers;
  private @Nullable ServerProcess process;
  private @Nullable ServerDescription described;
  private @Nullable Request ahead;

  private record Request(double[][] points, Supplier<ServerProcess.Reply> reply) {
    double[] values() {
      double[] values = new double[points.length];
      reply.get().data().asDoubleBuffer().get(values);
      return values;
    }
  }

  public ServerIntegrand(ServerCommand command, Workers workers) {
    this.command = command;
    this.workers = workers;
  }

  /** Returns the name that the server gave itself, if it has, and otherwise its command. */
  @Override
  public String id() {
    return described == null || described.name().isBlank() ? command.name() : described.name();
  }

  /** Returns what the server said of itself, if it has. */
  public String description() {
    return described == null ? "" : described.description();
  }

  @Override
  public Statement statement(int wantedDimension) {
    DeclaredLimits limits = describe(wantedDimension).limits();
    int dimension =
        Math.max(limits.minDimension(), Math.min(wantedDimension, limits.maxDimension()));
    return new Statement(dimension, OptionalDouble.empty(), OptionalDouble.empty());
  }

  @Override
  public double[] values(double[][] points) {
    return requested(points).values();
  }

  @Override
  public double[] values(double[][] points, double[][] following) {
    Request request = requested(points);
    if (process != null && process.isAlive()) {
      ahead = send(following);
    }
    return request.values();
  }

  @Override
  public void close() {
    dropAhead();
    if (process != null && process.isAlive()) {
      process.close().map(tail -> ServerProcess.printedNote(id(), tail)).ifPresent(workers.notes());
    }
  }

  /** Returns the request for these points, which may have been sent ahead. */
  private Request requested(double[][] points) {
    Request sent = ahead;
    if (sent != null && sent.points() == points) {
      ahead = null;
      return sent;
    }
    dropAhead();
    return send(points);
  }

  private Request send(double[][] points) {
    String line = "values " + points[0].length + " " + points.length;
    return new Request(points, running().send(line, points, points.length * Double.BYTES));
  }

  /** Reads the reply to a request that a failure has left over, to stay in step with the server. */
  private void dropAhead() {
    Request sent = ahead;
    ahead = null;
    try {
      if (sent != null) {
        sent.values();
      }
    } catch (PluginFault ignored) {
      // The earlier failure is the one to report.
    }
  }

  private ServerDescription describe(int dimension) {
    if (described == null) {
      ServerDescription reply;
      try {
        reply = ServerDescription.parse(running().ask("describe " + dimension).text());
      } catch (PluginFault fault) {
        throw command.startFailure(fault);
      }
      if (!reply.integrand()) {
        throw new InputException(
            command.name()
                + " serves points, and no integrand. To use it as a generator, name it after"
                + " --with. An integrand in C calls qmcheck_serve_integrand: see docs/reference/integrate.md");
      }
      if (reply.type() != CoordinateType.FLOAT64) {
        throw new InputException(
            "The server of an integrand needs type=float64. See docs/reference/protocol.md");
      }
      reply.notes().forEach(workers.notes());
      described = reply;
    }
    return described;
  }

  private ServerProcess running() {
    if (process == null || !process.isAlive()) {
      process = command.start(workers.supervisor(), workers.timeout());
    }
    return process;
  }
}
