package qmcheck.internal.check;

import qmcheck.internal.result.Status;

/** A check of the fixed battery. */
public abstract class BuiltInCheck implements Check {
  private final String id;
  private final String title;
  private final Status worst;

  /** The worst status is the gravest that the check gives, apart from an error. */
  protected BuiltInCheck(String id, String title, Status worst) {
    this.id = id;
    this.title = title;
    this.worst = worst;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final boolean canFail() {
    return worst == Status.FAIL;
  }
}
