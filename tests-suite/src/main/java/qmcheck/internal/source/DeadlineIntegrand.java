package qmcheck.internal.source;

/** Puts a {@link Deadline} on every call of an in-process integrand. */
public record DeadlineIntegrand(GuardedIntegrand direct, Deadline deadline)
    implements GuardedIntegrand {

  @Override
  public String id() {
    return deadline.call(direct::id);
  }

  @Override
  public Statement statement(int wantedDimension) {
    return deadline.call(() -> direct.statement(wantedDimension));
  }

  @Override
  public double[] values(double[][] points) {
    return deadline.call(() -> direct.values(points));
  }
}
