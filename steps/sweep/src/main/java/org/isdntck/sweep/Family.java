package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.Question;

/** The generated questions of one kind. */
interface Family {
  /** Questions that are put one after another, with no reset between them. */
  record Sequence(String title, List<Question> questions) {}

  /** A test has up to so many requests of E.164 or E.172. */
  int REQUESTS_PER_TEST = 25;

  /** Its part of a test id. */
  String name();

  /** The roles that it is put to. */
  List<Role> roles();

  /** The same each time, on every JDK, which a replay depends on. */
  List<Sequence> sweep();

  /** Empty if the product claims nothing that it could ask. */
  List<Question> random(Random dice);

  /** Whether it can happen, and the product claims all that it presupposes. */
  boolean canAsk(Question question);

  static List<Sequence> inTests(String title, List<? extends Question> questions) {
    List<Sequence> tests = new ArrayList<>();
    for (int first = 0; first < questions.size(); first += REQUESTS_PER_TEST) {
      tests.add(
          new Sequence(
              title,
              List.copyOf(
                  questions.subList(
                      first, Math.min(questions.size(), first + REQUESTS_PER_TEST)))));
    }
    return tests;
  }
}
