package qmcheck.internal.check;

/** An amount of work in which the batteries differ. None depends on the clock. */
public record Size<T extends Number>(String name, T quick, T standard, T thorough) {
  public T in(BatterySizes battery) {
    return switch (battery) {
      case QUICK -> quick;
      case STANDARD -> standard;
      case THOROUGH -> thorough;
    };
  }

  public T in(CheckContext context) {
    return in(context.sizes());
  }
}
