package org.isdntck.core.record;

import java.util.Map;
import org.isdntck.core.shape.Terms;
import org.jspecify.annotations.Nullable;

/** A test that did not pass, as the console and the plain-text reports show it. */
public final class FailureText {
  private FailureText() {}

  /** The clause, what was sent, what was allowed and what came back. */
  public static String of(TestResult test, Map<String, RequirementResult> requirements) {
    StringBuilder text =
        new StringBuilder(test.verdict().name()).append(test.known() ? " (known)" : "");
    for (String id : test.requirements()) {
      RequirementResult requirement = requirements.get(id);
      text.append(' ').append(id);
      if (requirement != null) {
        text.append(" (")
            .append(requirement.recommendation())
            .append(' ')
            .append(requirement.clause())
            .append(", ")
            .append(Terms.of(requirement.level()))
            .append(')');
      }
    }
    line(text, "test", test.id() + " " + test.title());
    line(text, "at", test.source());
    line(text, "sent", test.sent());
    if (test.reason() != null
        && test.expected() != null
        && test.reason().startsWith("expected " + test.expected())) {
      line(text, "expected", test.expected());
      line(text, "got", test.got());
    } else {
      line(text, "reason", test.reason());
    }
    if (test.expected() != null && !test.requirements().isEmpty() && test.verdict().isProblem()) {
      line(
          text,
          "rests on",
          test.grounds().isEmpty() ? "the clause itself" : String.join("\n", test.grounds()));
    }
    line(text, "calls", test.calls().isEmpty() ? null : String.join("\n", test.calls()));
    line(text, "log", test.log());
    return text.toString();
  }

  private static void line(StringBuilder text, String label, @Nullable String value) {
    if (value != null) {
      text.append("\n  ")
          .append(label)
          .append(" ".repeat(10 - label.length()))
          .append(printable(value).replace("\n", "\n            "));
    }
  }

  /** Keeps what a product or a file says from driving the terminal, or from breaking XML. */
  public static String printable(String text) {
    // A page has megabytes, which the pattern is slow to go through.
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' ? c != '\n' : c >= 0x7f && (c < 0xa0 || c >= Character.MIN_SURROGATE)) {
        return text.replace("\r\n", "\n")
            .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", "\uFFFD");
      }
    }
    return text;
  }
}
