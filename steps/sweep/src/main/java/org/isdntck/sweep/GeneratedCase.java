package org.isdntck.sweep;

import java.util.List;
import java.util.function.Predicate;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.Question;

/** Generated questions that are put one after another, with no reset between them. */
public final class GeneratedCase {
  private final String id;
  private final Family family;
  private final Family.Sequence sequence;

  GeneratedCase(String id, Family family, Family.Sequence sequence) {
    this.id = id;
    this.family = family;
    this.sequence = sequence;
  }

  public String id() {
    return id;
  }

  public String title() {
    return sequence.title();
  }

  /** The claimed roles that it may be put to. */
  public List<Role> roles() {
    return family.roles();
  }

  public List<Question> questions() {
    return sequence.questions();
  }

  /** The fewest and plainest questions that still fail. */
  public List<Question> shrunk(Predicate<List<Question>> fails) {
    return new Shrinker(family, fails).smallest(questions());
  }
}
