package qmcheck.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.input.OptionAdviceException;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.PluginFault;

/** Tells the user why a command ended early, and chooses the exit code. */
final class Failures {
  private static final String DEBUG_VARIABLE = "QMCHECK_DEBUG";

  private Failures() {}

  static int report(Throwable thrown, List<String> arguments, Terminal terminal) {
    Throwable failure =
        thrown instanceof ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    terminal.error(message(failure));
    EarlierReport.withdraw(arguments, message(failure), terminal);
    if (System.getenv(DEBUG_VARIABLE) != null) {
      failure.printStackTrace(terminal.err());
    }
    return failure instanceof PluginFault fault && !FaultFindings.isBlameless(fault)
        ? ExitCode.FAILED
        : ExitCode.NOT_JUDGED;
  }

  private static String message(Throwable failure) {
    if (failure instanceof PluginFault fault) {
      return ("The generator " + fault.getMessage() + "\n" + fault.detail()).strip();
    }
    if (failure instanceof InputException) {
      return OptionAdviceException.withAdvice(failure);
    }
    if (failure instanceof ParameterException usage) {
      return usage(usage);
    }
    if (failure instanceof InvalidPathException path) {
      return path.getInput() + " cannot be the name of a file here: " + path.getReason();
    }
    if (failure instanceof OutOfMemoryError) {
      return Text.format(
          "Out of memory, with a heap of %,d MB. Ask for fewer points or dimensions, or allow more,"
              + " as in JAVA_OPTS=-Xmx8g",
          Runtime.getRuntime().maxMemory() >> 20);
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return "Reading or writing failed: " + failure.getMessage();
    }
    return "This is a fault of qmcheck, and says nothing about the subject: "
        + failure
        + Stream.of(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("qmcheck."))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("")
        + ("\nSet " + DEBUG_VARIABLE + "=1 for a stack trace to report.");
  }

  private static String usage(ParameterException failure) {
    String name = failure.getCommandLine().getCommandSpec().qualifiedName();
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UnmatchedArgumentException unmatched) {
      List<String> words = unmatched.getUnmatched();
      boolean atRoot = failure.getCommandLine().getParent() == null;
      if (atRoot && !unmatched.isUnknownOption()) {
        message = "There is no command '" + words.get(0) + "'";
      }
      if (words.stream().anyMatch(word -> word.matches(".*\\{(dim|points|seed|skip)}.*"))) {
        message += "\nA SOURCE is one argument, so put quotes around the whole of it.";
      } else if (!unmatched.getSuggestions().isEmpty()) {
        message += "\nDid you mean " + unmatched.getSuggestions().get(0) + "?";
      }
    }
    return message + "\nSee '" + name + " --help'.";
  }
}
