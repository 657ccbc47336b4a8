package qmcheck.internal.cli.declared;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.api.Claims;
import qmcheck.generators.InputException;

/** Reads claims as {@code --claim} and a server's description spell them. */
public final class ClaimWords {
  public static final String FORMS =
      "net=BASE:T, extensible, randomized, precision=BITS, latin or padded=K";

  private static final Pattern NET = Pattern.compile("net=(\\d{1,9}):(\\d{1,9})");
  private static final Pattern PRECISION = Pattern.compile("precision=(\\d{1,9})");
  private static final Pattern PADDED = Pattern.compile("padded=(\\d{1,9})");

  private ClaimWords() {}

  /** Returns the claims with those of the words added. A later word overrides an earlier one. */
  public static Claims add(Claims claims, List<String> words) {
    Claims all = claims;
    for (String word : words) {
      try {
        all = add(all, word);
      } catch (IllegalArgumentException e) {
        throw new InputException("'" + word + "' is no claim. " + e.getMessage(), e);
      }
    }
    return all;
  }

  private static Claims add(Claims claims, String word) {
    Matcher net = NET.matcher(word);
    if (net.matches()) {
      return claims.withNet(Integer.parseInt(net.group(1)), Integer.parseInt(net.group(2)));
    }
    Matcher precision = PRECISION.matcher(word);
    if (precision.matches()) {
      return claims.withPrecision(Integer.parseInt(precision.group(1)));
    }
    Matcher padded = PADDED.matcher(word);
    if (padded.matches()) {
      return claims.withPadded(Integer.parseInt(padded.group(1)));
    }
    return switch (word) {
      case "latin" -> claims.withLatin();
      case "extensible" -> claims.withExtensible();
      case "randomized" -> claims.withRandomized();
      default -> throw new IllegalArgumentException("A claim is " + FORMS);
    };
  }
}
