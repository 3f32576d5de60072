package org.isdntck.steps;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.Map;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Signalling;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Defaults;

/** What an exchange learns of a call that reaches it over R2 or TUP. */
final class LesserSignalling {
  private static final String IF_CONVEYED = "if conveyed";

  /** For a scenario that does not say. */
  private Map<String, String> changes =
      Map.ofEntries(
          entry("calling", Defaults.NONE),
          entry("usi", Defaults.NONE),
          entry("links", Defaults.NONE),
          entry("preference", "not-required"),
          entry("tmr", IF_CONVEYED));

  /** Each cell replaces that parameter of the IAM. */
  void set(Map<String, String> row) {
    changes = row;
  }

  /** The parameters that arrive at the far end of a route. */
  Iam received(Route route, Iam sent) {
    if (route.signalling() != Signalling.R2 && route.signalling() != Signalling.TUP) {
      return sent;
    }
    Map<String, String> row = new HashMap<>();
    Cells.columns(Iam.class)
        .forEach((column, field) -> row.put(column, field.nullable() ? Defaults.NONE : ""));
    row.putAll(Cells.row(sent));
    changes.forEach(
        (column, value) -> {
          if (!value.equals(IF_CONVEYED)) {
            row.put(column, value);
          } else if (!route.conveysBearer()) {
            row.put(column, Defaults.NONE);
          }
        });
    return Cells.bind(row, Iam.class, Map.of());
  }
}
