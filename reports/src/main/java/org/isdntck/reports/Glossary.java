package org.isdntck.reports;

import static java.util.Map.entry;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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

  /** The elements whose text must stay as it was written. */
  private static final List<String> VERBATIM =
      List.of("head", "script", "svg", "pre", "bdi", "code");

  private Glossary() {}

  static String spellOut(String page) {
    Set<String> left = new HashSet<>(TERMS.keySet());
    StringBuilder out = new StringBuilder(page.length());
    int copied = 0;
    for (int at = 0; at < page.length(); ) {
      if (page.charAt(at) == '<') {
        at = endOfMarkup(page, at);
        continue;
      }
      int end = endOfWord(page, at);
      boolean term =
          end > at
              && Character.isUpperCase(page.charAt(at))
              && (at == 0 || page.charAt(at - 1) != '.');
      if (term && left.remove(page.substring(at, end))) {
        out.append(page.substring(copied, end))
            .append(" <span class=\"quiet\">[")
            .append(TERMS.get(page.substring(at, end)))
            .append("]</span>");
        copied = end;
      }
      at = Math.max(end, at + 1);
    }
    return out.append(page.substring(copied)).toString();
  }

  /** Past a tag, or past the whole element if it is a verbatim one. */
  private static int endOfMarkup(String page, int start) {
    String name = page.substring(start + 1, endOfWord(page, start + 1));
    int last = VERBATIM.contains(name) ? page.indexOf("</" + name + ">", start) : start;
    int end = page.indexOf('>', Math.max(start, last));
    return end < 0 ? page.length() : end + 1;
  }

  /** An id such as E172-T4-TMR or a path is one word, so no term is found inside it. */
  private static int endOfWord(String page, int start) {
    int end = start;
    while (end < page.length() && isInAWord(page.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isInAWord(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '/' && c <= '9')
        || c == '-'
        || c == '_';
  }
}
