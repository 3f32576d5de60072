package org.isdntck.checks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.isdntck.core.Drawing;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;
import org.isdntck.core.suite.Suite;

/** Passes findings on as they come, and keeps only a tally and the first few of each kind. */
public final class Findings {
  private static final int KEPT = 3;
  private static final int TICK = 1 << 12;

  /** The findings of one requirement and level. */
  public static final class Group {
    private final List<Finding> first = new ArrayList<>();
    private long count;

    public List<Finding> first() {
      return first;
    }

    public long count() {
      return count;
    }
  }

  private final Map<Finding.Weight, Map<String, Group>> groups =
      new EnumMap<>(Finding.Weight.class);
  private final List<String> notes = new ArrayList<>();
  private final Suite suite;
  private final List<FindingWriter> writers;
  private final LongConsumer progress;
  private long read;

  public Findings(Suite suite, List<FindingWriter> writers, LongConsumer progress) {
    this.suite = suite;
    this.writers = writers;
    this.progress = progress;
  }

  /** The suite whose requirements the findings name. */
  public Suite suite() {
    return suite;
  }

  /** A proved violation, which weighs what its requirement does. It is not yet added. */
  public Finding of(int row, String sheet, Violation violation, String value) {
    return Finding.of(
        row, sheet, violation, suite.catalogue().get(violation.requirement()).level(), value);
  }

  public void add(Finding finding) {
    Group group =
        groups
            .computeIfAbsent(finding.level(), level -> new LinkedHashMap<>())
            .computeIfAbsent(requireNonNullElse(finding.requirement(), ""), id -> new Group());
    group.count += requireNonNullElse(finding.count(), 1L);
    if (group.first.size() < KEPT) {
      group.first.add(finding);
    }
    try {
      for (FindingWriter writer : writers) {
        writer.finding(finding);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A finding with a picture, which is made only if a page will show it. */
  public void add(Finding finding, Supplier<Drawing> picture) {
    add(finding);
    writers.forEach(writer -> writer.illustrate(finding, picture));
  }

  /** Says how the file was read, or remarks on something that is no violation. */
  public void note(String text) {
    notes.add(text);
  }

  /** Counts one more row as read. */
  public void tick() {
    if (++read % TICK == 0) {
      progress.accept(read);
    }
  }

  public List<String> notes() {
    return notes;
  }

  /** The gravest first. */
  public List<Group> groups() {
    return groups.values().stream()
        .flatMap(byRequirement -> byRequirement.values().stream())
        .toList();
  }

  /** Whether a must is broken, or a value could not be judged. */
  public boolean fails() {
    return groups.containsKey(Finding.Weight.MUST) || groups.containsKey(Finding.Weight.UNREADABLE);
  }

  /** The counts by level, in one line. */
  public String totals() {
    return groups.isEmpty()
        ? "no findings"
        : groups.entrySet().stream()
            .map(
                level ->
                    level.getValue().values().stream().mapToLong(Group::count).sum()
                        + " "
                        + Terms.of(level.getKey()))
            .collect(joining(", "));
  }

  /** Says that a row was judged, whether or not anything is found in it. */
  public void read(String sheet, int row) {
    for (FindingWriter writer : writers) {
      writer.read(sheet, row);
    }
  }

  public long unreadable() {
    return groups.getOrDefault(Finding.Weight.UNREADABLE, Map.of()).values().stream()
        .mapToLong(Group::count)
        .sum();
  }
}
