package qmcheck.internal.battery;

import java.util.List;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.source.GuardedIntegrand;

/** What third parties add to a run. */
public record Plugins(List<GuardedIntegrand> integrands, List<PluginCheck> checks) {
  public static final Plugins NONE = new Plugins(List.of(), List.of());
}
