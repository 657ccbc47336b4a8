package qmcheck.internal.cli.figures;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import qmcheck.internal.measurement.MeasuredPointSet;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.result.Text;

/** The result of a measurement, as text and as JSON. */
public final class Figures {
  /** The decimal exponents within which a double has all its digits. */
  private static final int RANGE = 307;

  final ObjectNode fields = JsonNodeFactory.instance.objectNode();
  private final List<String> lines = new ArrayList<>();
  private final MeasuredPointSet pointSet;
  private final List<String> notes;
  private final double seconds;

  Figures(MeasuredPointSet pointSet, List<String> notes, double seconds) {
    this.pointSet = pointSet;
    this.notes = notes;
    this.seconds = seconds;
  }

  public List<String> notes() {
    return notes;
  }

  public String text(String source) {
    List<String> all = new ArrayList<>();
    all.add(TerminalText.line(source) + ": " + pointSet.describe());
    all.addAll(lines);
    all.addAll(notes);
    all.add("Computed in " + Text.number(seconds, 2) + " s.");
    return String.join(System.lineSeparator(), all);
  }

  public String json(String source) {
    ObjectNode all = JsonNodeFactory.instance.objectNode();
    all.put("source", source).put("dimension", pointSet.dimension()).put("points", pointSet.size());
    all.setAll(fields);
    notes.forEach(note -> all.withArrayProperty("notes").add(note));
    all.put("seconds", seconds);
    try {
      return JsonMapper.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build()
          .writeValueAsString(all);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void line(String pattern, Object... arguments) {
    lines.add(Text.format(pattern, arguments).stripTrailing());
  }

  /** Adds a number unless it lies outside the doubles, where a reader would take it for 0. */
  static void putInRange(ObjectNode node, String name, double value, double log10) {
    if (Math.abs(log10) < RANGE) {
      node.put(name, value);
    }
  }

  /** Formats a positive number, from its logarithm if it lies outside the doubles. */
  static String number(double value, double log10, int digits) {
    if (Math.abs(log10) < RANGE) {
      return Text.number(value, digits);
    }
    long exponent = (long) Math.floor(log10);
    return Text.number(Math.pow(10, log10 - exponent), Math.min(digits, 9)) + "e" + exponent;
  }
}
