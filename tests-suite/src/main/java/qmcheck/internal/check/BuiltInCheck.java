package qmcheck.internal.check;

/** A check of the fixed battery. */
public abstract class BuiltInCheck implements Check {
  private final Declaration declaration;

  protected BuiltInCheck(Declaration.Builder declaration) {
    this.declaration = declaration.build();
  }

  @Override
  public final Declaration declaration() {
    return declaration;
  }
}
