package org.isdntck.runner.adapter;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.isdntck.core.protocol.StatedClaims;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.shape.Trees;
import org.jspecify.annotations.Nullable;

/** Gives back the answers that a run recorded, provided that it is asked the same questions. */
public final class Replay implements Subject {
  private final RunRecord run;
  private final Map<String, TestResult> tests = new HashMap<>();
  private Iterator<TestResult.Transaction> recorded = Collections.emptyIterator();

  public Replay(RunRecord run) {
    this.run = run;
    run.tests().forEach(test -> tests.put(test.id(), test));
  }

  @Override
  public Handshake.Statement introduce() {
    return new Handshake.Statement(
        run.product(), new StatedClaims(run.claims(), run.unknownClaims()));
  }

  @Override
  public void nextTest(String id) {
    TestResult test = tests.get(id);
    recorded = test == null ? Collections.emptyIterator() : test.transactions().iterator();
  }

  @Override
  public @Nullable Object ask(String method, Object params) {
    TestResult.Transaction next = recorded.hasNext() ? recorded.next() : null;
    if (next == null
        || !next.method().equals(method)
        || !next.request().equals(Trees.write(params))) {
      throw new AdapterFault(
          "the record holds no answer to the " + method + " request that this test makes", false);
    }
    if (next.fault() != null) {
      throw new AdapterFault(next.fault(), false);
    }
    return next.answer();
  }
}
