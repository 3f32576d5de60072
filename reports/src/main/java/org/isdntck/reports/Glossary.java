package org.isdntck.reports;

import static java.util.Map.entry;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells each abbreviation out where a page first uses it. */
final class Glossary {
  static final Map<String, String> TERMS =
      new TreeMap<>(
          Map.ofEntries(
              entry("ADPCM", "adaptive differential pulse code modulation"),
              entry("CCBS", "completion of calls to busy subscribers"),
              entry("CLI", "calling line identity"),
              entry("CUG", "closed user group"),
              entry("DDI", "direct dialling-in"),
              entry("FE1", "functional entity 1, the originating switch"),
              entry("FE2", "functional entity 2, the originating service logic"),
              entry("FE3", "functional entity 3, the terminating switch"),
              entry("FE4", "functional entity 4, the terminating service logic"),
              entry("FE5", "functional entity 5, the transit switch"),
              entry("GVNS", "global virtual network service"),
              entry("IAM", "initial address message"),
              entry("ISC", "international switching centre"),
              entry("ISDN", "integrated services digital network"),
              entry("ISUP", "ISDN user part, the signalling between exchanges"),
              entry("ITU-T", "the standards sector of the International Telecommunication Union"),
              entry("NDC", "national destination code"),
              entry("PCM", "pulse code modulation"),
              entry("PICS", "protocol implementation conformance statement"),
              entry("PSTN", "public switched telephone network"),
              entry("R2", "an older signalling system, weaker than ISUP"),
              entry("SDP", "Session Description Protocol"),
              entry("SIP", "Session Initiation Protocol"),
              entry("TMR", "transmission medium requirement"),
              entry("TNRN", "terminating network routing number"),
              entry("TUP", "telephone user part, a signalling system weaker than ISUP"),
              entry("USI", "user service information")));

  /** Markup, what must stay as it was written, or a term. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(?s)<(head|script|svg|pre|bdi|code)\\b.*?</\\1>|<[^>]*>|(?<![\\w./-])("
              + String.join("|", TERMS.keySet())
              + ")(?![\\w/-])");

  private Glossary() {}

  static String spellOut(String page) {
    Set<String> left = new HashSet<>(TERMS.keySet());
    StringBuilder out = new StringBuilder();
    Matcher piece = PIECE.matcher(page);
    int copied = 0;
    while (!left.isEmpty() && piece.find()) {
      if (piece.group(2) != null && left.remove(piece.group(2))) {
        out.append(page, copied, piece.end())
            .append(" <span class=\"quiet\">[")
            .append(TERMS.get(piece.group(2)))
            .append("]</span>");
        copied = piece.end();
      }
    }
    return out.append(page, copied, page.length()).toString();
  }
}
