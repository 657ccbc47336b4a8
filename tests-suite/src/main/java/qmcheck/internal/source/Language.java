package qmcheck.internal.source;

/** What the code under test is written in, or how it is reached, for advice that it can follow. */
public enum Language {
  JAVA("return it from maxSize(), or throw LimitException"),
  PYTHON("declare it with --max-points, or raise a ValueError that states it"),
  SERVER(
      "state max-points in the server's description, or reply 'limit', as qmcheck_limit(...) does in"
          + " C and C++"),
  PROGRAM("declare it with --max-points, or print it on standard error and exit with status 1");

  private final String limitAdvice;

  Language(String limitAdvice) {
    this.limitAdvice = limitAdvice;
  }

  /** Returns how to refuse a request, to complete "If a limit was meant, …". */
  String limitAdvice() {
    return limitAdvice;
  }
}
