package qmcheck.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The result.json of a run. */
record SavedRun(JsonNode json) {
  /** Runs the quick battery in this JVM, and reads its result. */
  static SavedRun of(Object source, Path folder, Object... options) {
    Stream<Object> run = Stream.of("run", source, "--battery=quick", "--out", folder);
    Outcome outcome = Outcome.of(Stream.concat(run, Arrays.stream(options)).toArray());
    if (outcome.code() == 2) {
      throw new AssertionError(outcome.err());
    }
    return in(folder);
  }

  static SavedRun in(Path folder) {
    try {
      return new SavedRun(new ObjectMapper().readTree(folder.resolve("result.json").toFile()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String verdict() {
    return json.path("verdict").asText();
  }

  List<JsonNode> checks() {
    return StreamSupport.stream(json.path("checks").spliterator(), false).toList();
  }

  List<String> notes() {
    return StreamSupport.stream(json.path("notes").spliterator(), false)
        .map(JsonNode::asText)
        .toList();
  }

  String recognised() {
    return json.path("subject").path("recognisedAs").asText();
  }

  /** Returns the warnings, failures and errors that are no symptom of another. */
  List<JsonNode> findings() {
    return checks().stream()
        .filter(
            check ->
                !check.path("status").asText().matches("pass|skipped") && !check.has("symptomOf"))
        .toList();
  }

  JsonNode check(String id) {
    return checks().stream()
        .filter(check -> check.path("id").asText().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No check " + id));
  }

  /** Returns the status and summary of a check, as in "pass: All points lie …". */
  String finding(String id) {
    return check(id).path("status").asText() + ": " + check(id).path("summary").asText();
  }
}
