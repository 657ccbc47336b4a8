package qmcheck.internal.cli.worker;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.time.Duration;

/** The worker JVM's entry point. Its arguments are the socket to connect to and the timeout. */
public final class WorkerMain {
  /** The worker waits for qmcheck as long as the socket stays open. */
  private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

  private WorkerMain() {}

  public static void main(String[] arguments) {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]));
        Wire wire = new Wire(channel, FOR_EVER)) {
      Heartbeat heartbeat = new Heartbeat();
      RequestHandler service = new RequestHandler(wire, heartbeat);
      heartbeat.start(Duration.parse(arguments[1]), service::signalWorking);
      while (true) {
        service.serve();
      }
    } catch (IOException closed) {
      Runtime.getRuntime().halt(0);
    } catch (RuntimeException | Error e) {
      System.err.println(e); // It reaches the user as the end of the worker's output.
    } finally {
      // Neither a plugin's threads nor its shutdown hooks may keep this JVM alive.
      Runtime.getRuntime().halt(1);
    }
  }
}
