package qmcheck.internal.cli;

import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Result;

/** What the command tells its caller. */
final class ExitCode {
  /** A pass or a warning. */
  static final int OK = 0;

  /** A check failed, or the generator threw, hung or exited. */
  static final int FAILED = 1;

  /** Usage, unreadable input, a limit, or a fault of qmcheck itself. */
  static final int NOT_JUDGED = 2;

  private ExitCode() {}

  static int of(Result result) {
    if (ReportWording.failsOnWarning(result)) {
      return FAILED;
    }
    return switch (result.verdict()) {
      case PASS, WARN -> OK;
      case FAIL -> FAILED;
      case SKIPPED -> NOT_JUDGED;
    };
  }
}
