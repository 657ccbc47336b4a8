package qmcheck.internal.report;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import java.io.IOException;
import qmcheck.internal.result.Text;

/** Rewords Jackson's errors for a user, who knows the file but not our classes. */
final class JsonErrors {
  private static final int MAX_QUOTE_LENGTH = 40;

  private JsonErrors() {}

  /** Returns the rest of a sentence that starts with the file's name. */
  static String describe(IOException error) {
    if (error instanceof JsonMappingException mapping) {
      return error.getCause() instanceof IOException cause
          ? describe(cause)
          : "is damaged" + line(mapping) + ": " + bindingError(mapping);
    }
    if (error instanceof StreamConstraintsException) {
      return "is not a result.json of qmcheck: it is nested too deeply or holds too long a value";
    }
    if (error instanceof StreamReadException syntax) {
      String message = syntax.getOriginalMessage();
      return syntax instanceof JsonEOFException || message.contains("end-of-input")
          ? "is cut short" + line(syntax)
          : "is not valid JSON" + line(syntax) + ": " + message.split(":| \\(", 2)[0];
    }
    return "is not JSON text";
  }

  private static String bindingError(JsonMappingException error) {
    String field = field(error);
    if (field.isEmpty()) {
      return "something follows the end of the result";
    }
    if (error instanceof InvalidNullException) {
      return field + " is missing";
    }
    if (error instanceof InvalidTypeIdException type) {
      return type.getTypeId() == null
          ? field + " has no type"
          : field + " has the unknown type " + quote(type.getTypeId());
    }
    if (error instanceof InvalidFormatException format) {
      return field + " cannot be " + quote(format.getValue());
    }
    return field + " holds the wrong kind of value";
  }

  private static String field(JsonMappingException error) {
    StringBuilder path = new StringBuilder();
    for (JsonMappingException.Reference step : error.getPath()) {
      if (step.getFieldName() == null) {
        path.append('[').append(step.getIndex()).append(']');
      } else {
        path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
      }
    }
    return path.toString();
  }

  private static String line(JsonProcessingException error) {
    JsonLocation at = error.getLocation();
    return at == null || at.getLineNr() < 1 ? "" : Text.format(" at line %d", at.getLineNr());
  }

  private static String quote(Object value) {
    return '"' + TerminalText.clipped(String.valueOf(value), MAX_QUOTE_LENGTH) + '"';
  }
}
