package org.isdntck.checks.e164;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.TypedNumber;

/**
 * Reads a cell that may hold a list or a range of prefixes. A hyphen, a comma or a slash may also
 * be notation inside one prefix, so the rest of the column decides, and a cell that it leaves in
 * doubt is unreadable.
 */
final class PrefixCells {
  private static final Pattern LIST =
      Pattern.compile("(?i)\\s*(?:[;|&\\n]|, | / | and | et | und )\\s*");
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)(.*\\d)(?:\\s+(?:to|bis|\u00e0|a|[-\u2013\u2014])\\s+|\\s*(?:\\.{2,3}|[\u2026~])\\s*)(\\+?\\d.*)");
  private static final Pattern HYPHENED = Pattern.compile("(\\+?\\d+)[-\u2013\u2014](\\+?\\d+)");
  private static final Pattern GROUPS =
      Pattern.compile("\\+?\\d+(?:([,/ ])\\+?\\d+)(?:\\1\\+?\\d+)*+");
  private static final Pattern SET = Pattern.compile("\\[[\\d,| -]+\\]");
  private static final int LONGEST_CELL = 4000;

  /** A prefix, or the two ends of a range. */
  record Item(String first, String last) {}

  private final Set<Integer> plainLengths = new HashSet<>();
  private final boolean hyphensMakeRanges;
  private final boolean hyphensAreNotation;
  private final boolean mostlyPlain;

  PrefixCells(List<String> cells) {
    List<Item> hyphened = new ArrayList<>();
    for (String cell : cells) {
      if (TypedNumber.isDigits(cell.startsWith("+") ? cell.substring(1) : cell)) {
        plainLengths.add(digits(cell));
      } else {
        hyphened(cell).ifPresent(hyphened::add);
      }
    }
    List<Item> rising =
        hyphened.stream()
            .filter(item -> isEven(item) && item.first().compareTo(item.last()) < 0)
            .toList();
    long likeOthers =
        rising.stream().filter(item -> plainLengths.contains(digits(item.first()))).count();
    long startAlike =
        rising.stream()
            .filter(
                item -> item.first().regionMatches(0, item.last(), 0, digits(item.first()) / 2 + 1))
            .count();
    long joinLikeOthers =
        hyphened.stream()
            .filter(item -> plainLengths.contains(digits(item.first() + item.last())))
            .count();
    long even = hyphened.stream().filter(PrefixCells::isEven).count();
    hyphensMakeRanges =
        !rising.isEmpty()
            && rising.size() >= 0.8 * even
            && (startAlike >= 0.8 * rising.size()
                || (likeOthers >= 0.8 * rising.size() && joinLikeOthers == 0));
    hyphensAreNotation =
        !hyphensMakeRanges
            && (rising.size() < 0.8 * hyphened.size() || (joinLikeOthers > 0 && likeOthers == 0));
    mostlyPlain = hyphened.size() * 2 < cells.size();
  }

  private static Optional<Item> hyphened(String text) {
    Matcher ends = HYPHENED.matcher(text);
    return ends.matches() ? Optional.of(new Item(ends.group(1), ends.group(2))) : Optional.empty();
  }

  private static boolean isEven(Item item) {
    return digits(item.first()) == digits(item.last());
  }

  private static int digits(String text) {
    return (int) text.chars().filter(Character::isDigit).count();
  }

  List<Item> items(String cell) {
    if (TypedNumber.isDigits(cell) || cell.length() > LONGEST_CELL) {
      return List.of(new Item(cell, cell));
    }
    // Inside square brackets a comma or a bar parts digits, and not the items of the cell.
    String plain =
        SET.matcher(Remarks.without(cell))
            .replaceAll(
                set ->
                    set.group().matches(".*\\d\\d[,|].*")
                        ? set.group().replaceAll("[,|]", "/")
                        : set.group().replaceAll("[,| ]", ""));
    boolean tight = plain.contains(",") && plain.contains("-");
    return LIST.splitAsStream(tight ? plain.replace(",", ", ") : plain)
        .filter(part -> !part.isBlank())
        .map(String::strip)
        .map(Remarks::without)
        .flatMap(part -> DigitSets.expanded(part).stream())
        .flatMap(part -> groups(part).stream())
        .map(this::item)
        .toList();
  }

  /** 770,771 is a list where prefixes have three digits, and one prefix where they have six. */
  private List<String> groups(String text) {
    Matcher groups = GROUPS.matcher(text);
    if (!groups.matches()) {
      return List.of(text);
    }
    List<String> parts = List.of(text.split(groups.group(1), -1));
    boolean alike =
        parts.stream().map(PrefixCells::digits).distinct().count() == 1 && digits(parts.get(0)) > 1;
    boolean likeOthers = alike && plainLengths.contains(digits(parts.get(0)));
    boolean joinsLikeOthers = plainLengths.contains(digits(text));
    boolean comma = groups.group(1).equals(",");
    if (comma && TypedNumber.of(text, false).text().contains(",")) {
      return parts;
    }
    if (likeOthers && !joinsLikeOthers && !groups.group(1).equals(" ")) {
      return parts;
    }
    if (likeOthers || (alike && comma && !joinsLikeOthers)) {
      throw new BadInput(
          "it could be one prefix or a list: part the items of a list with semicolons");
    }
    return List.of(text);
  }

  private Item item(String text) {
    Matcher range = RANGE.matcher(text);
    if (range.matches()
        && (digits(range.group(1)) == digits(range.group(2))
            || !text.matches(".*[-\u2013\u2014].*"))) {
      return inFull(new Item(range.group(1), range.group(2)));
    }
    Item ends =
        hyphened(text)
            .filter(item -> digits(item.last()) <= digits(item.first()))
            .map(PrefixCells::inFull)
            .orElse(null);
    if (ends == null) {
      return new Item(text, text);
    }
    boolean even = digits(text) == 2 * digits(ends.first());
    boolean rising = ends.first().compareTo(ends.last()) < 0;
    if (hyphensMakeRanges && (even || rising)) {
      return ends;
    }
    boolean outOfPlace =
        mostlyPlain
            && plainLengths.contains(digits(ends.first()))
            && !plainLengths.contains(digits(text));
    if (outOfPlace || (even && rising && !hyphensAreNotation)) {
      throw new BadInput(
          "it could be one prefix or a range: write a range with 'to', and a prefix without its"
              + " hyphen");
    }
    return new Item(text, text);
  }

  /** 7700 to 05 ends at 7705. */
  private static Item inFull(Item item) {
    int lacking = item.first().length() - item.last().length();
    return lacking > 0 && item.first().matches("\\+?\\d+") && TypedNumber.isDigits(item.last())
        ? new Item(item.first(), item.first().substring(0, lacking) + item.last())
        : item;
  }
}
