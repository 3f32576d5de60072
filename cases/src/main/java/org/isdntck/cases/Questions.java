package org.isdntck.cases;

import java.util.List;
import org.isdntck.api.Defaulted;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.internal.ElementRow;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Provisioning;

/**
 * What a case asks, where no request record of the api says it all. Any other case is just its
 * request.
 */
public final class Questions {
  private Questions() {}

  /** A connection to review, in the rows that Gherkin has for it. */
  public record Planned(
      Connection.Traffic traffic, @Defaulted boolean isdnOnly, List<ElementRow> elements) {
    public Connection connection() {
      return new Connection(traffic, isdnOnly, elements.stream().map(ElementRow::element).toList());
    }
  }

  /** A whole GVNS call, and the codes that the caller enters when asked. */
  public record Called(
      Provisioning data, String line, String dials, @Defaulted List<String> codes) {}

  /** Flows that are handed to the product's entities, one after another. */
  public record Handed(Provisioning data, List<Flow> flows) {}
}
