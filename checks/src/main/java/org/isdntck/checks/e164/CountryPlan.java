package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNullElse;
import static org.isdntck.core.Texts.counted;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isdntck.checks.Findings;
import org.isdntck.reference.e164.DigitAnalysis;
import org.isdntck.reference.e164.DigitAnalysis.Block;
import org.isdntck.reference.e164.DigitAnalysis.Boundary;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;

/** One country's part of a plan against E.164: lengths, overlaps and the depth of analysis. */
final class CountryPlan {
  private static final int LONGEST_SHORT_CODE = 6;

  private final String countryCode;
  private final Findings findings;
  private final List<PlanEntry> entries = new ArrayList<>();

  CountryPlan(String countryCode, Findings findings) {
    this.countryCode = countryCode;
    this.findings = findings;
  }

  /**
   * Makes its findings. What is only worth a remark goes to {@code remarks}, which may not ask for
   * the words.
   */
  void check(List<PlanEntry> all, Consumer<Supplier<String>> remarks) {
    admit(all);
    overlaps();
    nestedPrefixes(remarks);
  }

  /** Sets short codes and reversed ranges apart, and holds the rest to 15 digits. */
  private void admit(List<PlanEntry> all) {
    boolean longNumbers =
        all.stream()
            .anyMatch(entry -> entry.whole() && entry.first().length() > LONGEST_SHORT_CODE + 1);
    boolean prefixed = all.stream().anyMatch(entry -> entry.whole() && !entry.outside());
    boolean mostlyPrefixed =
        all.stream().filter(entry -> !entry.outside()).count() * 2 > all.size();
    boolean mostlyLong =
        all.stream().filter(entry -> entry.first().length() > LONGEST_SHORT_CODE).count() * 2
            > all.size();
    int shortCodes = 0;
    int longest = 0;
    for (PlanEntry entry : all) {
      int digits = countryCode.length() + Math.max(entry.length(), entry.first().length());
      if (entry.first().compareTo(entry.last()) > 0) {
        findings.add(entry.breaks(findings, "E164-3.2-ndc", "the range ends before it starts"));
      } else if (entry.outside()
          && entry.first().length() <= LONGEST_SHORT_CODE
          && (mostlyPrefixed || (entry.whole() && (prefixed || (longNumbers && mostlyLong))))) {
        shortCodes++;
      } else {
        entries.add(entry);
        longest += entry.whole() && digits == Numbers.MAX_DIGITS ? 1 : 0;
      }
      if (digits > Numbers.MAX_DIGITS) {
        findings.add(
            findings.of(
                entry.row(),
                entry.sheet(),
                Numbers.tooLong("E164-3.3-max", digits),
                entry.shown()));
      }
    }
    if (shortCodes > 0) {
      findings.note(
          counted(shortCodes, "row")
              + (shortCodes == 1 ? " is a short code" : " are short codes")
              + " of at most "
              + LONGEST_SHORT_CODE
              + " digits, outside the international plan: counted apart, not violations");
    }
    if (longest > 0) {
      findings.note(
          counted(longest, "range")
              + (longest == 1 ? " comes" : " come")
              + " to exactly "
              + Numbers.MAX_DIGITS
              + " digits with +"
              + countryCode);
    }
  }

  /**
   * Ranges of one length that share numbers. One sweep names each beside the earlier one that
   * reaches furthest.
   */
  private void overlaps() {
    PlanEntry furthest = null;
    for (PlanEntry entry :
        entries.stream()
            .filter(PlanEntry::whole)
            .sorted(
                Comparator.<PlanEntry>comparingInt(range -> range.first().length())
                    .thenComparing(PlanEntry::first))
            .toList()) {
      boolean alike = furthest != null && furthest.first().length() == entry.first().length();
      if (furthest != null && alike && entry.first().compareTo(furthest.last()) <= 0) {
        findings.add(
            entry.breaks(
                findings,
                "E164-3.1-networks",
                "overlaps " + furthest.shown() + " in " + furthest.place()));
      }
      if (furthest == null || !alike || entry.last().compareTo(furthest.last()) > 0) {
        furthest = entry;
      }
    }
  }

  /** A prefix that starts another is no violation, since the longer one takes its numbers. */
  private void nestedPrefixes(Consumer<Supplier<String>> remarks) {
    Deque<PlanEntry> open = new ArrayDeque<>();
    for (PlanEntry entry :
        entries.stream()
            .filter(prefix -> !prefix.whole())
            .sorted(Comparator.comparing(PlanEntry::first))
            .toList()) {
      while (!open.isEmpty() && !entry.first().startsWith(open.element().first())) {
        open.pop();
      }
      PlanEntry outer = open.peek();
      if (outer != null && outer.first().equals(entry.first())) {
        boolean conflict =
            !outer.label().isEmpty()
                && !entry.label().isEmpty()
                && !outer.label().equals(entry.label());
        findings.add(
            entry
                .breaks(
                    findings,
                    "E164-3.1-networks",
                    "is also in " + outer.place() + (conflict ? ", under another label" : ""))
                .provedIf(conflict));
      } else if (outer != null) {
        remarks.accept(
            () ->
                outer.shown()
                    + " ("
                    + outer.place()
                    + ") is the start of "
                    + entry.shown()
                    + " ("
                    + entry.place()
                    + "), which is no violation");
      }
      open.push(entry);
    }
  }

  /** The digits after the country code that tell the labels apart. */
  int analysis(String by, @Nullable Integer bilateral) {
    List<Block> blocks =
        IntStream.range(0, entries.size())
            .filter(i -> !entries.get(i).label().isEmpty())
            .mapToObj(
                i ->
                    Block.of(
                        entries.get(i).first(), entries.get(i).last(), entries.get(i).label(), i))
            .toList();

    int limit = requireNonNullElse(bilateral, DigitAnalysis.limit(countryCode));
    List<Boundary> boundaries = DigitAnalysis.boundaries(blocks);
    for (Boundary boundary : boundaries) {
      if (boundary.digits() > limit) {
        PlanEntry before = entries.get(boundary.before().row());
        findings.add(
            entries
                .get(boundary.after().row())
                .breaks(
                    findings,
                    DigitAnalysis.requirement(countryCode, bilateral != null),
                    outcome(by, boundary.digits(), countryCode, bilateral)
                        + ". The place is between this and "
                        + before.shown()
                        + " in "
                        + before.place()));
      }
    }
    return boundaries.stream().mapToInt(Boundary::digits).max().orElse(0);
  }

  static String outcome(String by, int digits, String countryCode, @Nullable Integer bilateral) {
    return "telling "
        + by
        + " apart takes "
        + counted(digits, "digit")
        + " after the country code; "
        + (bilateral == null
            ? "3.4 allows " + DigitAnalysis.limit(countryCode) + " (the limit of the 1988 edition)"
            : "the agreement allows " + bilateral);
  }
}
