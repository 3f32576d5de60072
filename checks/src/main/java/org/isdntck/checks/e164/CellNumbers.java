package org.isdntck.checks.e164;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.inputs.TypedNumber;

/**
 * The numbers in one cell of a typed list, less the notation around them: URIs, extensions, and
 * what parts one from the next.
 */
record CellNumbers(List<TypedNumber> numbers, boolean hadExtension) {
  private static final int LONGEST_CELL = 400;
  private static final int FEWEST_DIGITS = 7;
  private static final int SHORTEST_CODE = 3;
  private static final Pattern DATE =
      Pattern.compile(
          "(?:19|20)\\d\\d-(?:0[1-9]|1[0-2])-(?:[0-2]\\d|3[01])(?:[ T]\\d\\d:[\\d:.]+)?");
  private static final Pattern URI =
      Pattern.compile("(?i)(?:[^<]*<)?(?:tel|sips?|callto|fax):(?://| )?([^@;>?]*+)(.*)");
  private static final Pattern CONTEXT = Pattern.compile("(?i);phone-context=([^;@>]*)");
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?iu)["
              + " ,;(/-]*(?:ext(?:ension|n)?|x|poste|durchwahl|dw|int(?:erno)?|anexo|ramal|\u0434\u043e\u0431|,,)[.:="
              + " #]*\\d{1,7}[)#]?$");
  private static final Pattern BETWEEN =
      Pattern.compile(
          "(?i)\\s*(?::::|[;|,&\\n"
              + "]| or | ou | and | et | oder | / |/(?=[+(0])|(?<=\\d) (?=\\+))\\s*");

  static CellNumbers of(String text, boolean numeric) {
    if (text.startsWith("-", 4) && DATE.matcher(text).matches()) {
      return new CellNumbers(
          List.of(
              new TypedNumber(
                  text,
                  "the spreadsheet took it for a date: format the column as text and type it"
                      + " again")),
          false);
    }
    if (!numeric && isOneBareNumber(text)) {
      return new CellNumbers(
          List.of(
              text.indexOf('(') > 0 ? TypedNumber.of(text, false) : new TypedNumber(text, null)),
          false);
    }
    if (numeric || text.length() > LONGEST_CELL) {
      return new CellNumbers(List.of(TypedNumber.of(text, numeric)), false);
    }
    List<String> parts = parts(text);
    return new CellNumbers(
        parts.stream().map(CellNumbers::number).toList(),
        parts.stream()
            .anyMatch(part -> part.contains(";ext=") || !withoutExtension(part).equals(part)));
  }

  /** Nearly every cell is like this, and needs no pattern. */
  private static boolean isOneBareNumber(String text) {
    for (int i = text.startsWith("+") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && c != ' ' && (c != '-' || i == 0) && c != '(' && c != ')') {
        return false;
      }
    }
    return true;
  }

  /**
   * A separator counts only between two things that are long enough to be numbers. One that is
   * never notation also parts short codes.
   */
  private static List<String> parts(String text) {
    List<String> parts = new ArrayList<>();
    Matcher between = BETWEEN.matcher(text);
    int start = 0;
    while (between.find()) {
      String next = BETWEEN.split(text.substring(between.end()), 2)[0];
      int fewest = between.group().strip().matches(":::|\\|") ? SHORTEST_CODE : FEWEST_DIGITS;
      if (digits(text.substring(start, between.start())) >= fewest
          && digits(next) >= fewest
          && !next.contains("=")) {
        parts.add(text.substring(start, between.start()));
        start = between.end();
      }
    }
    parts.add(text.substring(start).replaceFirst("[;,|]$", ""));
    return parts;
  }

  private static long digits(String text) {
    return text.chars().filter(Character::isDigit).count();
  }

  private static String withoutExtension(String text) {
    Matcher extension = EXTENSION.matcher(text);
    return extension.find() && digits(text.substring(0, extension.start())) >= FEWEST_DIGITS
        ? text.substring(0, extension.start())
        : text;
  }

  private static TypedNumber number(String text) {
    Matcher uri = URI.matcher(text);
    if (!uri.matches()) {
      return TypedNumber.of(withoutExtension(Remarks.without(withoutExtension(text))), false);
    }
    String user = uri.group(1).replaceAll("(?i)%2b", "+").replace("%20", " ").strip();
    Matcher context = CONTEXT.matcher(uri.group(2));
    if (!user.matches("[+(\\d].*")) {
      return new TypedNumber(text, "the URI names a user, and no telephone number");
    }
    if (user.startsWith("+") || !context.find()) {
      return TypedNumber.of(withoutExtension(user), false);
    }
    // RFC 3966, 5.1.5: a local number with a prefix for its context need not be the rest of a
    // global one.
    return new TypedNumber(
        text, "the URI holds a local number, which means something only in " + context.group(1));
  }
}
