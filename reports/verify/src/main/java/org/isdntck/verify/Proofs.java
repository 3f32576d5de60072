package org.isdntck.verify;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.isdntck.core.Texts;
import org.isdntck.core.Version;
import org.isdntck.core.record.RunRecord;
import org.isdntck.reports.Pages;

/** What verify has said so far. Each line is printed, and kept for the page of a verified copy. */
public final class Proofs {
  private static final int MAX_SHOWN = 20;

  /** Ends the proofs, with an exit status. */
  static final class Ended extends RuntimeException {
    final int status;

    private Ended(int status) {
      super(null, null, false, false);
      this.status = status;
    }
  }

  private record Statement(String label, String text) {}

  private record Page(
      String id,
      String product,
      String verdict,
      String date,
      String release,
      List<Statement> statements) {}

  private final Consumer<String> out;
  private final List<Statement> statements = new ArrayList<>();

  public Proofs(Consumer<String> out) {
    this.out = out;
  }

  void proved(String text) {
    say("proved", text);
  }

  void notProved(String text) {
    say("NOT PROVED", text);
  }

  /** A line break in a record's text must not start a line that looks like ours. */
  void say(String label, String text) {
    String line = text.replaceAll("\\R", " ");
    statements.add(new Statement(label, line));
    out.accept(String.format(Locale.ROOT, "%-11s %s", label, line));
  }

  void conclude(String line) {
    out.accept(line);
  }

  void require(List<String> faults) {
    if (!faults.isEmpty()) {
      throw failed(faults);
    }
  }

  Ended failed(List<String> faults) {
    faults.stream().limit(MAX_SHOWN).forEach(fault -> say("FAILED", fault));
    if (faults.size() > MAX_SHOWN) {
      say("FAILED", "and " + (faults.size() - MAX_SHOWN) + " more");
    }
    conclude("not verified");
    return new Ended(1);
  }

  Ended notChecked(String why) {
    notProved("anything more: " + why);
    conclude("not checked");
    return new Ended(3);
  }

  static String few(List<String> names) {
    return Texts.few(names, MAX_SHOWN);
  }

  /** The page on what was proved of this record. */
  public String page(RunRecord run) {
    return Pages.render(
        "verification",
        new Page(
            run.reportId(),
            run.tested().name() + " " + run.tested().version(),
            run.verdictInWords(),
            LocalDate.now(ZoneOffset.UTC).toString(),
            Version.NUMBER,
            statements));
  }
}
