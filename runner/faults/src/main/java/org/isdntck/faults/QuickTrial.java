package org.isdntck.faults;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.isdntck.api.Adapter;
import org.isdntck.core.Drawing;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operation;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.AdapterFault;
import org.isdntck.steps.Examiner;
import org.isdntck.steps.RefusedAnswer;
import org.isdntck.steps.ScenarioContext;
import org.isdntck.steps.ScenarioStop;
import org.isdntck.sweep.GeneratedCase;

/**
 * Puts generated cases straight to a Java adapter, and keeps no record: the self-test does so
 * thousands of times.
 */
final class QuickTrial implements ScenarioContext {
  private final Suite suite;
  private final Adapter product;
  private final Set<String> claims;
  private final Checker checker;

  QuickTrial(Suite suite, Adapter product, Set<String> claims) {
    this.suite = suite;
    this.product = product;
    this.claims = claims;
    this.checker = suite.checker().knowing(claims);
  }

  /**
   * The requirements that the case finds broken; "error" where the product throws or breaks the
   * protocol.
   */
  List<String> broken(GeneratedCase generated) {
    product.reset();
    try {
      Examiner.put(generated.questions(), this);
      return List.of();
    } catch (ScenarioStop stop) {
      return stop.requirements();
    } catch (AdapterFault fault) {
      return List.of("error");
    }
  }

  @Override
  public <Q extends Record, A extends Record> A ask(Operation<Q, A> operation, Q request) {
    try {
      return Trees.read(
          Trees.write(operation.invoke(product, request)), operation.answer(), "result");
    } catch (RuntimeException e) {
      throw new AdapterFault(e.toString(), false);
    }
  }

  @Override
  public Set<String> claims() {
    return claims;
  }

  @Override
  public Suite suite() {
    return suite;
  }

  @Override
  public Checker checker() {
    return checker;
  }

  @Override
  public boolean binds(String requirement) {
    return true;
  }

  @Override
  public void begin(String name, String place) {}

  @Override
  public void reviewBy(Supplier<List<RefusedAnswer>> refusals) {}

  @Override
  public void compared(String sent, String expected, String got) {}

  @Override
  public void draw(Supplier<Drawing> drawing) {}
}
