package qmcheck.internal.cli.worker;

import java.util.Arrays;
import qmcheck.internal.source.GuardedIntegrand;

/** A plugin's integrand in a worker JVM. */
public final class WorkerIntegrand implements GuardedIntegrand {
  private static final int CHUNK_COORDINATES = 1 << 17;

  private final Worker worker;
  private final Target target;
  private final String id;

  public WorkerIntegrand(Worker worker, Target target, String id) {
    this.worker = worker;
    this.target = target;
    this.id = id;
  }

  /** Builds the integrand and asks for its id. */
  public static String idOf(Worker worker, Target target) {
    return worker.ask(Operation.INTEGRAND_ID, target, Message.EMPTY, Wire::getText);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Statement statement(int wantedDimension) {
    return worker.askAuxiliary(
        Operation.STATEMENT, target, wire -> wire.putLong(wantedDimension), Codecs::statement);
  }

  @Override
  public double[] values(double[][] points) {
    double[] values = new double[points.length];
    for (int done = 0; done < points.length; ) {
      int count = Math.min(points.length - done, 1 + CHUNK_COORDINATES / points[0].length);
      Message chunk = Codecs.of(Arrays.copyOfRange(points, done, done + count));
      double[] answer =
          worker.askAuxiliary(Operation.VALUES, target, chunk, wire -> wire.getRow(count));
      System.arraycopy(answer, 0, values, done, count);
      done += count;
    }
    return values;
  }
}
