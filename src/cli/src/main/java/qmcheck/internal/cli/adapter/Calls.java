package qmcheck.internal.cli.adapter;

import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.source.PluginFault;

/** Makes a reflective call, and reports what it throws as a fault of the class under test. */
final class Calls {
  private Calls() {}

  @FunctionalInterface
  interface Call {
    @Nullable Object run() throws ReflectiveOperationException;
  }

  static @Nullable Object invoke(Call call) {
    try {
      return call.run();
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      PluginFault fault = PluginFault.of(e.getCause() == null ? e : e.getCause());
      throw fault.kind() == PluginFault.Kind.MISSING_DEPENDENCY && fault.detail().isEmpty()
          ? new PluginFault(fault.kind(), fault.getMessage(), "Give its JAR with --classpath.")
          : fault;
    } catch (ReflectiveOperationException e) {
      throw PluginFault.of(e);
    }
  }
}
