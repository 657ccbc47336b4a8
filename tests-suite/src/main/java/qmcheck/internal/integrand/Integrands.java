package qmcheck.internal.integrand;

import java.util.List;
import qmcheck.api.Integrand;
import qmcheck.internal.service.Services;

/** Finds the built-in integrands. */
public final class Integrands {

  private static final List<Integrand> BUILT_IN =
      Services.load(Integrand.class, Integrands.class.getClassLoader(), Integrands::isBuiltIn);

  private Integrands() {}

  /** Returns them all, in the order of their service file. */
  public static List<Integrand> builtIn() {
    return BUILT_IN;
  }

  public static Integrand builtIn(String id) {
    return BUILT_IN.stream()
        .filter(integrand -> integrand.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No built-in integrand is called " + id));
  }

  /** Returns whether a provider is one of ours rather than a plugin's. */
  public static boolean isBuiltIn(Class<?> type) {
    return BuiltIn.class.isAssignableFrom(type);
  }
}
