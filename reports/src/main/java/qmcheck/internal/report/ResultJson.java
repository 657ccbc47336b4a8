package qmcheck.internal.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;

/** Writes and reads result.json. */
public final class ResultJson {
  /** Goes up only when a reader of the old format would misread the new. */
  private static final int FORMAT = 1;

  private static final int MAX_MIB = 128;
  private static final ObjectMapper MAPPER = JsonBinding.mapper();

  private ResultJson() {}

  /** Returns the document, in ASCII. Equal results give equal text. */
  public static String write(Result result) {
    ObjectNode document = MAPPER.createObjectNode().put("format", FORMAT);
    document.setAll(MAPPER.<ObjectNode>valueToTree(result));
    try {
      return MAPPER.writeValueAsString(document) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("Could not write JSON to memory", e);
    }
  }

  /** Reads a saved result, or throws an {@link InputException} that says what is wrong with it. */
  public static Result read(Path file) {
    byte[] json;
    try (InputStream in = Files.newInputStream(file)) {
      json = in.readNBytes((MAX_MIB << 20) + 1);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + IoErrors.reason(e) + ".", e);
    }
    if (json.length > MAX_MIB << 20) {
      throw new InputException(
          Text.format("%s is larger than %d MiB, the limit for a result.", file, MAX_MIB));
    }
    return parse(json, file.toString());
  }

  /** Reads a result from the text that {@link #write} gave. */
  public static Result read(String json) {
    return parse(json.getBytes(StandardCharsets.UTF_8), "The text");
  }

  private static Result parse(byte[] json, String name) {
    try {
      requireKnownFormat(json, name);
      Result result = MAPPER.readValue(json, Result.class);
      Optional<String> fault = ResultValidator.fault(result);
      if (fault.isPresent()) {
        throw new InputException(name + " is damaged: " + fault.get() + ".");
      }
      return result;
    } catch (IOException e) {
      throw new InputException(name + " " + JsonErrors.describe(e) + ".", e);
    }
  }

  /** Looks at the format before anything else, since a newer one need not bind at all. */
  private static void requireKnownFormat(byte[] json, String name) throws IOException {
    int format = format(json);
    if (format < 1) {
      throw new InputException(
          name + " is not a result.json of qmcheck: it has no \"format\" number at its top level.");
    }
    if (format > FORMAT) {
      throw new InputException(
          Text.format(
              "%s is in format %d, and this qmcheck reads format %d. Use a newer qmcheck.",
              name, format, FORMAT));
    }
  }

  private static int format(byte[] json) throws IOException {
    try (JsonParser parser = MAPPER.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return 0;
      }
      for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
        if (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && field.equals("format")) {
          return parser.getIntValue();
        }
        parser.skipChildren();
      }
      return 0;
    }
  }
}
