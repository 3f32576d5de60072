package org.isdntck.core.protocol;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Route;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.shape.Shape;
import org.jspecify.annotations.Nullable;

/** What no two rows of a table in a request have in common. All else may be shared. */
public final class UniqueKeys {
  /**
   * One key of a table.
   *
   * @param within the field whose value the rows must share for the key to bind, if any
   * @param fields no value stands in any of these in two rows
   */
  public record Key(Class<? extends Record> row, @Nullable String within, List<String> fields) {
    boolean holdsIn(List<?> rows) {
      Shape shape = Shape.of(row);
      Map<List<Object>, Integer> rowOf = new HashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        Object scope = within == null ? "" : requireNonNull(shape.field(within).get(rows.get(i)));
        for (String name : fields) {
          Object value = shape.field(name).get(rows.get(i));
          if (value != null && requireNonNullElse(rowOf.put(List.of(scope, value), i), i) != i) {
            return false;
          }
        }
      }
      return true;
    }
  }

  public static final List<Key> ALL =
      List.of(
          key(DiallingRole.Selection.class, null, "prefix"),
          key(AddressingRole.Installation.class, null, "name"),
          key(Route.class, null, "id"),
          key(Exchange.Translation.class, "period", "called"),
          key(Provisioning.Provider.class, null, "id"),
          key(Provisioning.Provider.class, null, "routingNumber", "agreedRoutingNumber"),
          key(Provisioning.UserGroup.class, null, "id", "terminatingId"),
          key(Provisioning.UserGroup.class, null, "code"),
          key(Provisioning.Subgroup.class, "group", "name"),
          key(Provisioning.Location.class, "group", "privateNumber"),
          key(
              Provisioning.Location.class,
              "group",
              "publicNumber",
              "tnrn",
              "translated",
              "alternate"));

  private UniqueKeys() {}

  private static Key key(Class<? extends Record> row, @Nullable String within, String... fields) {
    return new Key(row, within, List.of(fields));
  }

  public static boolean holdIn(List<? extends Record> rows) {
    for (Key key : ALL) {
      if (rows.size() > 1 && key.row().isInstance(rows.get(0)) && !key.holdsIn(rows)) {
        return false;
      }
    }
    return true;
  }
}
