package qmcheck.internal.cli.worker;

import qmcheck.internal.source.GuardedStream;

/** A stream that is open in a worker JVM, and dies with it. */
record WorkerStream(Connection connection, long id, boolean seekable) implements GuardedStream {

  @Override
  public void seek(long index) {
    connection.ask(Operation.SEEK, wire -> wire.putLong(id).putLong(index), Wire::getBoolean);
  }

  @Override
  public double[][] steps(int count) {
    return draw(Operation.STEPS, count);
  }

  @Override
  public double[][] fill(int count) {
    return draw(Operation.FILL, count);
  }

  @Override
  public void reuseArrays() {
    connection.ask(Operation.REUSE_ARRAYS, wire -> wire.putLong(id), Wire::getBoolean);
  }

  @Override
  public void close() {
    if (connection.isAlive()) {
      connection.ask(Operation.CLOSE, wire -> wire.putLong(id), Wire::getBoolean);
    }
  }

  /** The answer comes in chunks, so that the worker makes the next while this side reads one. */
  private double[][] draw(Operation operation, int count) {
    double[][] points = new double[count][];
    synchronized (connection) {
      for (int done = 0; done < count; ) {
        double[][] chunk =
            done == 0
                ? connection.ask(operation, wire -> wire.putLong(id).putLong(count), Codecs::points)
                : connection.receive(Codecs::points);
        System.arraycopy(chunk, 0, points, done, chunk.length);
        done += chunk.length;
      }
    }
    return points;
  }
}
