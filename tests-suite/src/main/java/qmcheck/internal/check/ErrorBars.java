package qmcheck.internal.check;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.internal.result.Finding;

/** Whether replicates over seeds give honest error bars. Each check on them adds this figure. */
public final class ErrorBars {
  public static final String FIGURE = "errorBars";

  /** The check found something against them. */
  public static final long UNSOUND = -1;

  /** It found nothing, which by itself is too little. */
  public static final long UNREFUTED = 0;

  /** It found the replicates unbiased. */
  public static final long UNBIASED = 1;

  private ErrorBars() {}

  public static boolean areSound(List<Finding> findings) {
    List<Long> said =
        findings.stream()
            .flatMap(finding -> Stream.ofNullable(finding.figures().get(FIGURE)))
            .toList();
    return said.contains(UNBIASED) && !said.contains(UNSOUND);
  }
}
