package org.isdntck.checks.e164;

import org.isdntck.checks.Finding;
import org.isdntck.checks.Findings;
import org.isdntck.core.Violation;

/**
 * One row of a plan, in national (significant) digits.
 *
 * @param whole whether first and last are whole numbers, and not just a prefix
 * @param outside whether it was written without the national prefix, as a short code is
 * @param length the digits of its longest national (significant) number; 0 if the plan does not say
 * @param shown the row as the file has it
 */
record PlanEntry(
    int row,
    String sheet,
    String country,
    String first,
    String last,
    boolean whole,
    boolean outside,
    int length,
    String label,
    String shown) {
  /** Its row, for a message about another. */
  String place() {
    return (sheet.isEmpty() ? "" : "sheet " + sheet + " ") + "row " + row;
  }

  Finding breaks(Findings findings, String requirement, String message) {
    return findings.of(row, sheet, new Violation(requirement, message), shown);
  }
}
