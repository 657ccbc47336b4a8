package qmcheck.internal.check;

import java.util.Optional;
import qmcheck.internal.result.Finding;

/** A check with a second part, which runs after all the others and in a later second. */
public interface DelayedCheck extends Check {
  /** Returns a finding to replace the pass of the first part, if there is one. */
  Optional<Finding.Draft> runLater(CheckContext context);
}
