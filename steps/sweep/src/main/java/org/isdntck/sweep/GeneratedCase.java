package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.Question;

/** Generated questions that are put one after another, with no reset between them. */
public final class GeneratedCase {
  private final String id;
  private final String title;
  private final ClaimedSpace claimed;
  private final List<Row> rows;

  GeneratedCase(String id, String title, ClaimedSpace claimed, List<Row> rows) {
    this.id = id;
    this.title = title;
    this.claimed = claimed;
    this.rows = rows;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** The roles that it may be put to. */
  public List<Role> roles() {
    return claimed.space().roles();
  }

  public List<Question> questions() {
    return questions(rows);
  }

  private List<Question> questions(List<Row> some) {
    return some.stream().map(claimed.space()::question).toList();
  }

  /** The fewest and plainest questions that still fail. */
  public List<Question> shrunk(Predicate<List<Question>> fails) {
    Predicate<List<Row>> stillFails = some -> fails.test(questions(some));
    List<Row> kept = fewest(stillFails);
    for (int i = 0; i < kept.size(); i++) {
      // A second round frees values that went only with one that the first made plain.
      for (int round = 0; round < 2; round++) {
        for (Factor<?> factor : claimed.space().factors.all()) {
          simplify(kept, i, factor, stillFails);
        }
      }
    }
    return questions(kept);
  }

  private List<Row> fewest(Predicate<List<Row>> fails) {
    Optional<Row> alone = rows.stream().filter(row -> fails.test(List.of(row))).findFirst();
    List<Row> kept = new ArrayList<>(alone.map(List::of).orElse(rows));
    for (int i = kept.size() - 1; i >= 0 && kept.size() > 1; i--) {
      Row dropped = kept.remove(i);
      if (!fails.test(kept)) {
        kept.add(i, dropped);
      }
    }
    return kept;
  }

  private void simplify(List<Row> kept, int index, Factor<?> factor, Predicate<List<Row>> fails) {
    Row row = kept.get(index);
    for (Row plainer : claimed.neighbours(row, factor)) {
      kept.set(index, plainer);
      if (plainer.id(factor) < row.id(factor) && fails.test(kept)) {
        return;
      }
    }
    kept.set(index, row);
  }
}
