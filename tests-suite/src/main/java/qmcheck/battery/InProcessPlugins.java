package qmcheck.battery;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.integration.Integrands;
import qmcheck.internal.battery.Plugins;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.service.Services;
import qmcheck.internal.source.Deadline;
import qmcheck.internal.source.DeadlineIntegrand;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.InProcessIntegrand;
import qmcheck.internal.source.PluginFault;

/** The integrands and checks of third parties, each behind a deadline of its own. */
final class InProcessPlugins implements AutoCloseable {
  private final Duration timeout;
  private final List<Deadline> deadlines = new ArrayList<>();

  InProcessPlugins(Duration timeout) {
    this.timeout = timeout;
  }

  /** Returns those that are given, and then those registered on the thread's class path. */
  Plugins with(List<Integrand> integrands, List<PointSetCheck> checks) {
    return new Plugins(
        all(integrands, Integrand.class).map(this::guard).toList(),
        all(checks, PointSetCheck.class).map(this::guard).toList());
  }

  @Override
  public void close() {
    deadlines.forEach(Deadline::close);
  }

  private static <T> Stream<T> all(List<T> given, Class<T> service) {
    Set<Class<?>> known =
        Stream.concat(given.stream(), Integrands.builtIns().stream())
            .map(Object::getClass)
            .collect(Collectors.toSet());
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), service.getClassLoader());
    return Stream.concat(
        given.stream(), Services.load(service, loader, type -> !known.contains(type)).stream());
  }

  private GuardedIntegrand guard(Integrand integrand) {
    return new DeadlineIntegrand(new InProcessIntegrand(integrand), newDeadline());
  }

  private PluginCheck guard(PointSetCheck check) {
    Deadline deadline = newDeadline();
    String id = orElse(deadline, check::id, check.getClass().getName());
    return new PluginCheck(
        id,
        orElse(deadline, check::title, id),
        dimension -> deadline.call(() -> check.size(dimension)),
        points ->
            deadline.call(
                () -> Objects.requireNonNull(check.assess(points), "assess() returned null")));
  }

  private static String orElse(Deadline deadline, Supplier<String> name, String fallback) {
    try {
      return Objects.requireNonNullElse(deadline.call(name), fallback);
    } catch (PluginFault fault) {
      return fallback;
    }
  }

  private Deadline newDeadline() {
    Deadline deadline = new Deadline(timeout);
    deadlines.add(deadline);
    return deadline;
  }
}
