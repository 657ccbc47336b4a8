package qmcheck.integration;

import java.util.List;
import java.util.stream.Collectors;
import qmcheck.api.Integrand;
import qmcheck.generators.InputException;
import qmcheck.internal.service.Services;

/** The built-in test functions, whose integrals are known. {@code qmcheck list} shows their ids. */
public final class Integrands {
  private static final List<Integrand> BUILT_IN =
      Services.load(
          Integrand.class,
          Integrands.class.getClassLoader(),
          type -> type.getPackageName().equals("qmcheck.internal.integrand"));

  private Integrands() {}

  /** Returns every built-in integrand, and no plugin. They may be shared between threads. */
  public static List<Integrand> builtIns() {
    return BUILT_IN;
  }

  /**
   * Returns a built-in integrand, such as {@code keister}.
   *
   * @throws InputException if none has this id
   */
  public static Integrand builtIn(String id) {
    for (Integrand integrand : BUILT_IN) {
      if (integrand.id().equals(id)) {
        return integrand;
      }
    }
    String ids = BUILT_IN.stream().map(Integrand::id).collect(Collectors.joining(", "));
    throw new InputException(
        "There is no built-in integrand '" + id + "'. Choose from " + ids + ".");
  }
}
