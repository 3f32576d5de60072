package org.isdntck.benchmark.glue;

import io.cucumber.java.en.Given;

/** Does nothing, so that the baseline is Cucumber's own cost. */
public final class EmptyStep {
  @Given("nothing happens")
  public void nothing() {}
}
