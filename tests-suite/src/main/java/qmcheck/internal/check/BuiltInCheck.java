package qmcheck.internal.check;

import qmcheck.internal.result.Status;

/** A check of the fixed battery. */
public abstract class BuiltInCheck implements Check {
  private final Declaration declaration;

  protected BuiltInCheck(Declaration.Builder declaration) {
    this.declaration = declaration.build();
  }

  protected BuiltInCheck(String id, String title, Status worst) {
    this(
        worst == Status.FAIL
            ? Declaration.of(id, title, Aspect.CONVERGENCE, "").fails("")
            : Declaration.of(
                id,
                title,
                id.startsWith("rand")
                    ? Aspect.RANDOMIZATION
                    : id.startsWith("disc") ? Aspect.DISCREPANCY : Aspect.APPLICATIONS,
                ""));
  }

  @Override
  public final Declaration declaration() {
    return declaration;
  }
}
