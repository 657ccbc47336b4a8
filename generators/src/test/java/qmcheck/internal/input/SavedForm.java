package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** The ways in which people and their programs save one and the same text. */
enum SavedForm {
  CLEAN,
  BYTE_ORDER_MARK,
  UTF_16_MARKED,
  UTF_16_LITTLE_ENDIAN_MARKED,
  UTF_16_LITTLE_ENDIAN,
  UTF_16_BIG_ENDIAN,
  UTF_32,
  LATIN_1_COMMENT,
  CR_LF,
  CR,
  TABS,
  RUNS_OF_SPACES,
  NO_BREAK_SPACES,
  COMMAS,
  PADDED_SEMICOLONS,
  QUOTED_CELLS,
  BLANK_LINES,
  TRAILING_SPACES,
  COMMENTS,
  TITLE,
  NO_FINAL_NEWLINE,
  GZIP,
  GZIPPED_UTF_16;

  byte[] save(String text) {
    return switch (this) {
      case UTF_16_MARKED -> text.getBytes(UTF_16);
      case UTF_16_LITTLE_ENDIAN_MARKED -> ("\ufeff" + text).getBytes(UTF_16LE);
      case UTF_16_LITTLE_ENDIAN -> text.getBytes(UTF_16LE);
      case UTF_16_BIG_ENDIAN -> text.getBytes(UTF_16BE);
      case UTF_32 -> ("\ufeff" + text).getBytes(Charset.forName("UTF-32LE"));
      case LATIN_1_COMMENT -> (text + "# vérifié\n").getBytes(ISO_8859_1);
      case GZIP -> Reading.gzip(CLEAN.save(text));
      case GZIPPED_UTF_16 -> Reading.gzip(UTF_16_MARKED.save(text));
      default -> respell(text).getBytes(UTF_8);
    };
  }

  /** Returns whether it suits bracketed text, which nobody saves as cells of a spreadsheet. */
  boolean keepsBrackets() {
    return this != PADDED_SEMICOLONS && this != QUOTED_CELLS && this != COMMAS;
  }

  private String respell(String text) {
    return switch (this) {
      case BYTE_ORDER_MARK -> "\ufeff" + text;
      case CR_LF -> text.replace("\n", "\r\n");
      case CR -> text.replace('\n', '\r');
      case TABS -> separate(text, "\t");
      case RUNS_OF_SPACES -> separate(text, "    ").replace("\n", "\n  ");
      case NO_BREAK_SPACES -> separate(text, "\u00a0");
      case COMMAS -> separate(text, ",");
      case PADDED_SEMICOLONS -> separate(text, ";").replace("\n", ";;;\n");
      case QUOTED_CELLS -> separate(text, "\",\"").replaceAll("(?m)^(.+)$", "\"$1\"");
      case BLANK_LINES -> "\n" + text.replace("\n", "\n\n");
      case TRAILING_SPACES -> text.replace("\n", " \t \n");
      case COMMENTS -> text.replace("\n", " # 1.5, see above\n% and 2 more\n");
      case TITLE -> "Run 7 of 2024-01-02, version 1.5\n" + text;
      case NO_FINAL_NEWLINE -> text.stripTrailing();
      default -> text;
    };
  }

  private static String separate(String text, String separator) {
    return text.replaceAll("(?<=\\d) (?=\\d)", separator);
  }
}
