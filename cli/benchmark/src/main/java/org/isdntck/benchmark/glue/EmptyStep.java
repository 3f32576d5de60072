package org.isdntck.benchmark.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;

/** Takes any step and does nothing, so that a baseline is Cucumber's own cost. */
public final class EmptyStep {
  @Given("^.*[^:]$")
  public void plain() {}

  @Given("^.*:$")
  public void withTable(DataTable table) {}
}
