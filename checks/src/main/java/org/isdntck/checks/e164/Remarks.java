package org.isdntck.checks.e164;

import java.util.regex.Pattern;

/** A remark in brackets after the digits of a cell, as in "020 7946 0123 (home)". */
final class Remarks {
  /** It has a word, and no digit that could change what the cell means. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?<=[\\dxX\\]])\\s*[(\\[](?=[^()\\[\\]]*\\p{L}{2})(?![^()\\[\\]]*\\d)[^()\\[\\]]*[)\\]]\\s*$");

  private Remarks() {}

  static String without(String cell) {
    return cell.endsWith(")") || cell.endsWith("]") ? REMARK.matcher(cell).replaceFirst("") : cell;
  }
}
