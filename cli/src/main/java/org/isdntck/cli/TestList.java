package org.isdntck.cli;

import static org.isdntck.core.Texts.counted;

import java.util.List;
import org.isdntck.core.record.FailureText;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.Handshake;
import org.isdntck.runner.adapter.Subject;

/** {@code run --list}: the tests that a product's claims select. */
final class TestList {
  private TestList() {}

  /**
   * Whether a test applies shows only in its requests, so the reference is asked them under the
   * product's claims.
   */
  static int print(
      Suite suite, Campaign campaign, boolean hasPics, Subject product, Terminal terminal) {
    if (!hasPics) {
      try (product) {
        Handshake.Statement statement = product.introduce();
        campaign.withPics(
            new Campaign.Pics(statement.product(), statement.claims().claims(), List.of()));
        statement.claims().findings().forEach(finding -> terminal.error(finding));
      } catch (AdapterFault fault) {
        terminal.error((fault.getMessage() + "\n" + product.logTail()).strip());
        return Main.NO_VERDICT;
      }
    }
    RunRecord run = campaign.run(AdapterSession.of(new Reference(suite)));
    List<TestResult> selected =
        run.tests().stream().filter(test -> test.verdict() != Verdict.NOT_APPLICABLE).toList();
    selected.forEach(
        test -> terminal.out().println(FailureText.printable(test.id() + " " + test.title())));
    terminal.flush();
    run.staticReview().forEach(terminal::error);
    campaign.unmatchedTags().forEach(name -> terminal.error(RunConsole.unmatched(name)));
    terminal
        .err()
        .println(
            counted(selected.size(), "test")
                + " selected; "
                + (run.tests().size() - selected.size())
                + " more do not apply. None was put to the product.");
    return 0;
  }
}
