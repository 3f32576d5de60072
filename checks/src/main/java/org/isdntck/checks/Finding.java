package org.isdntck.checks;

import org.isdntck.core.Violation;
import org.isdntck.core.record.Level;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a check found.
 *
 * @param row the row that the user sees, the line of a trace, or the frame of a capture
 * @param sheet the sheet that the row is in, if the file is a workbook
 * @param requirement what is broken; an unreadable cell has none
 * @param level how much it weighs
 * @param value what the file holds there
 * @param message what is wrong
 * @param where the cell, or the point codes and circuit
 * @param count how many like cases it stands for, if more than its own
 * @param call in a capture: when the call began, its Call-ID and why it was released
 */
public record Finding(
    int row,
    @Nullable String sheet,
    @Nullable String requirement,
    Weight level,
    String value,
    String message,
    @Nullable String where,
    @Nullable Long count,
    @Nullable String call) {
  /**
   * Must and should are proved, a warning is only suggested, and an unreadable value cannot be
   * judged.
   */
  public enum Weight {
    MUST,
    UNREADABLE,
    SHOULD,
    WARNING
  }

  static Finding of(int row, String sheet, Violation violation, Level level, String value) {
    Weight weight = level == Level.SHOULD ? Weight.SHOULD : Weight.MUST;
    return new Finding(
        row,
        sheet.isEmpty() ? null : sheet,
        violation.requirement(),
        weight,
        value,
        violation.message(),
        null,
        null,
        null);
  }

  /** A value that cannot be judged. */
  public static Finding unreadable(int row, String sheet, String value, String why) {
    return new Finding(
        row, sheet.isEmpty() ? null : sheet, null, Weight.UNREADABLE, value, why, null, null, null);
  }

  /** This finding as a warning, unless it is proved. */
  public Finding provedIf(boolean proved) {
    return proved
        ? this
        : new Finding(row, sheet, requirement, Weight.WARNING, value, message, where, count, call);
  }

  public Finding at(String place) {
    return new Finding(row, sheet, requirement, level, value, message, place, count, call);
  }

  public Finding times(long cases) {
    return new Finding(
        row, sheet, requirement, level, value, message, where, cases > 1 ? cases : null, call);
  }

  public Finding ofCall(String identity) {
    return new Finding(row, sheet, requirement, level, value, message, where, count, identity);
  }
}
