package org.isdntck.cli;

import static org.isdntck.core.Texts.counted;

import java.util.List;
import java.util.Optional;
import org.isdntck.api.e172.Exchange;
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
import org.jspecify.annotations.Nullable;

/** {@code run --list}: the tests that a product's claims select. */
final class TestList {
  private TestList() {}

  /**
   * Whether a test applies shows only in its requests, so the reference is asked them under the
   * product's claims.
   */
  static int print(
      Suite suite, Campaign campaign, boolean hasPics, Subject product, Terminal terminal) {
    Handshake.@Nullable Statement statement;
    try (product) {
      statement = product.introduce();
    } catch (AdapterFault fault) {
      terminal.error((fault.getMessage() + "\n" + product.logTail()).strip());
      if (!hasPics) {
        return Main.NO_VERDICT;
      }
      statement = null;
    }
    return print(suite, campaign, statement, product, terminal);
  }

  static int print(
      Suite suite,
      Campaign campaign,
      Handshake.@Nullable Statement statement,
      Subject product,
      Terminal terminal) {
    Subject reference = AdapterSession.of(new Reference(suite));
    RunRecord run =
        campaign.run(statement == null ? reference : new StandIn(statement, product, reference));
    List<TestResult> selected =
        run.tests().stream().filter(test -> test.verdict() != Verdict.NOT_APPLICABLE).toList();
    selected.forEach(
        test -> terminal.out().println(FailureText.printable(test.id() + " " + test.title())));
    terminal.flush();
    run.staticReview().forEach(terminal::error);
    if (statement != null) {
      run.notes().forEach(note -> terminal.err().println("note: " + FailureText.printable(note)));
    }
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

  /** Says what the product said of itself, and leaves the answers to the reference. */
  private record StandIn(Handshake.Statement statement, Subject product, Subject reference)
      implements Subject {
    @Override
    public Optional<String> obstacle(Record request) {
      return product.obstacle(request);
    }

    @Override
    public Optional<List<Exchange>> provisioned() {
      return product.provisioned();
    }

    @Override
    public Handshake.Statement introduce() {
      reference.introduce();
      return statement;
    }

    @Override
    public void nextTest(String id) {
      product.nextTest(id);
      reference.nextTest(id);
    }

    @Override
    public @Nullable Object ask(String method, Object params) {
      return reference.ask(method, params);
    }
  }
}
