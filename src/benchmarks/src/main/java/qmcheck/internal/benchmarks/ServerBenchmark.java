package qmcheck.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.cli.process.Supervisor;
import qmcheck.internal.cli.server.GuardedServer;
import qmcheck.internal.cli.server.ServerCommand;
import qmcheck.internal.cli.worker.Workers;

/** Points from a server that is built on qmcheck.h, as the battery draws them. It needs cc. */
@SuppressWarnings("NullAway.Init") // JMH calls start() first.
public class ServerBenchmark extends Timed {
  private static final int DIMENSION = 32;
  private static final int POINTS = 1 << 15;

  @Param({"float64", "uint32"})
  public String type;

  private final Supervisor supervisor = new Supervisor();
  private GuardedServer server;

  @Setup
  public void start() throws IOException, InterruptedException {
    Path target = PluginPath.locationOf(ServerBenchmark.class).resolveSibling(".");
    String program = target.resolve("kronecker").toString();
    String source = target.resolve("classes/kronecker.c").toString();
    String include = "-I" + target.resolve("../../serve");
    if (new ProcessBuilder("cc", "-O2", include, "-o", program, source)
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException("The server does not compile");
    }
    Workers workers = new Workers(supervisor, Duration.ofSeconds(30), List.of(), "", note -> {});
    ServerCommand command = new ServerCommand("kronecker", List.of(program, type));
    server = new GuardedServer(command, workers, UnaryOperator.identity(), DIMENSION);
  }

  @Benchmark
  @SpeedTarget(value = "2^20 coordinates from a C server", seconds = DIMENSION * POINTS / 50e6)
  public double[][] draw() {
    return server.firstPoints(DIMENSION, POINTS, 1, POINTS);
  }

  @TearDown
  public void stop() {
    supervisor.close();
  }
}
