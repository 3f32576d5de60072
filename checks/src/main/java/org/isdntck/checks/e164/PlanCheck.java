package org.isdntck.checks.e164;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.isdntck.checks.CheckResult;
import org.isdntck.checks.Findings;
import org.isdntck.checks.Source;
import org.isdntck.core.BadInput;
import org.isdntck.inputs.DiallingHabits;
import org.isdntck.inputs.LoadedSheet;
import org.isdntck.inputs.Problems;
import org.isdntck.reference.e164.DigitAnalysis;
import org.isdntck.reference.e164.DigitAnalysis.Block;
import org.isdntck.reference.e164.DigitAnalysis.Boundary;
import org.isdntck.reference.e164.Numbers;
import org.jspecify.annotations.Nullable;

/** A national plan against E.164: lengths, overlaps and the depth of analysis. */
public final class PlanCheck {
  private static final int LONGEST_SHORT_CODE = 6;
  private static final int REMARKS_SHOWN = 10;

  private final String countryCode;
  private final Findings findings;
  private final List<PlanEntry> entries = new ArrayList<>();

  private PlanCheck(String countryCode, Findings findings) {
    this.countryCode = countryCode;
    this.findings = findings;
  }

  /**
   * {@code bilateral} is the digits after the country code that an agreement allows in place of
   * 3.4.
   */
  public static CheckResult run(
      Source source,
      DiallingHabits country,
      PlanColumns columns,
      @Nullable Integer bilateral,
      Findings findings)
      throws IOException {
    Problems problems = new Problems();
    Problems misses = new Problems();
    List<PlanRows> tables = new ArrayList<>();
    for (LoadedSheet sheet : source.load()) {
      columns
          .find(sheet)
          .ifPresentOrElse(
              found -> tables.add(new PlanRows(found, country, findings, problems)),
              () -> {
                misses.add(sheet.place(), columns.missing(sheet));
                findings.note(
                    "sheet " + sheet.place().sheet() + " has no such columns, and was left out");
              });
    }
    (tables.isEmpty() ? misses : problems).throwIfAny();
    PlanCheck check = new PlanCheck(country.countryCode(), findings);
    check.admit(tables.stream().flatMap(table -> table.entries().stream()).toList());
    check.overlaps();
    check.nestedPrefixes();
    return new CheckResult(
        tables.stream().mapToLong(PlanRows::count).sum(),
        "rows",
        "row",
        columns.by() == null ? null : check.analysis(columns.by(), bilateral),
        null);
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
      int digits = countryCode.length() + entry.first().length();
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
          shortCodes
              + " rows are short codes of at most "
              + LONGEST_SHORT_CODE
              + " digits, outside the international plan: counted apart, not violations");
    }
    if (longest > 0) {
      findings.note(
          longest
              + " ranges come to exactly "
              + Numbers.MAX_DIGITS
              + " digits with +"
              + countryCode);
    }
    if (entries.size() > 1
        && entries.stream()
            .allMatch(entry -> entry.outside() && entry.first().startsWith(countryCode))) {
      findings.note(
          "every row starts with "
              + countryCode
              + ", and was read as national: if that is the country code, write it with a plus"
              + " sign");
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
  private void nestedPrefixes() {
    List<String> remarks = new ArrayList<>();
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
        remarks.add(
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
    remarks.stream().limit(REMARKS_SHOWN).forEach(findings::note);
    if (remarks.size() > REMARKS_SHOWN) {
      findings.note(remarks.size() - REMARKS_SHOWN + " more prefixes lie inside another");
    }
  }

  private int analysis(String by, @Nullable Integer bilateral) {
    List<Block> blocks =
        IntStream.range(0, entries.size())
            .filter(i -> !entries.get(i).label().isEmpty())
            .mapToObj(
                i ->
                    Block.of(
                        entries.get(i).first(), entries.get(i).last(), entries.get(i).label(), i))
            .toList();
    if (blocks.isEmpty() && !entries.isEmpty()) {
      throw new BadInput("--by " + by + ": the column is blank");
    }
    if (blocks.size() < entries.size()) {
      findings.note(
          entries.size()
              - blocks.size()
              + " rows have nothing in "
              + by
              + ", and take no part in the analysis");
    }
    int limit = requireNonNullElse(bilateral, DigitAnalysis.limit(countryCode));
    List<Boundary> boundaries = DigitAnalysis.boundaries(blocks);
    Boundary deepest =
        boundaries.stream()
            .reduce((one, other) -> other.digits() > one.digits() ? other : one)
            .orElse(null);
    int digits = deepest == null ? 0 : deepest.digits();
    String outcome =
        "telling "
            + by
            + " apart takes "
            + digits
            + " digits after the country code; "
            + (bilateral == null ? "3.4" : "the agreement")
            + " allows "
            + limit;
    findings.note(outcome);
    if (deepest != null && digits > limit) {
      PlanEntry before = entries.get(deepest.before().row());
      findings.add(
          entries
              .get(deepest.after().row())
              .breaks(
                  findings,
                  DigitAnalysis.requirement(countryCode, bilateral != null),
                  outcome
                      + ". The deepest place is between this and "
                      + before.shown()
                      + " in "
                      + before.place()
                      + "; "
                      + boundaries.stream().filter(boundary -> boundary.digits() > limit).count()
                      + " places are past the limit"));
    }
    return digits;
  }
}
