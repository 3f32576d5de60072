package org.isdntck.inputs;

import java.util.List;
import java.util.stream.Stream;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e172.Connection;
import org.isdntck.api.e172.Exchange;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RoutingRole;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.Spelling;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.shape.Terms;

/** Whether a column that we do not know may be one of ours under another heading. */
final class Resemblance {
  private static final int STEM = 3;

  /** The records whose fields give the columns of cases, networks and traces their terms. */
  private static final List<Class<?>> RECORDS =
      List.of(
          Route.class,
          Iam.class,
          Exchange.class,
          RoutingRole.IncomingCall.class,
          OriginatingRole.Setup.class,
          Connection.Link.class,
          Connection.Segment.class,
          Connection.class,
          DiallingRole.Dialling.class,
          IdentityRole.Line.class,
          Provisioning.class,
          Flow.class);

  private Resemblance() {}

  static boolean holds(String ours, String heading, List<String> values) {
    return byHeading(ours, heading)
        || (!values.isEmpty()
            && values.stream().filter(value -> isTermOf(ours, value)).count() * 2 > values.size());
  }

  /**
   * A word of the one starts a word of the other, as in "Sat hops" and "satellites", or is nearly
   * it.
   */
  private static boolean byHeading(String ours, String heading) {
    List<String> own =
        Stream.of(ours.split(" ", -1)).filter(word -> word.length() >= STEM).toList();
    return Stream.of(heading.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})", -1))
        .map(Words::key)
        .filter(word -> word.length() >= STEM)
        .anyMatch(
            word ->
                own.stream()
                        .anyMatch(
                            one ->
                                one.startsWith(word)
                                    || word.startsWith(one)
                                    || one.regionMatches(0, word, 0, 2 * STEM))
                    || Spelling.nearMiss(word, own).isPresent()
                    || Vocabulary.find(word, List.of(ours)) != null);
  }

  private static boolean isTermOf(String ours, String value) {
    return RECORDS.stream()
        .flatMap(type -> Cells.columns(type).entrySet().stream())
        .filter(column -> ours.equals(column.getKey()) || ours.endsWith(" " + column.getKey()))
        .map(column -> column.getValue().item())
        .anyMatch(
            type ->
                type.isEnum()
                    ? Vocabulary.find(value, Terms.all(type)) != null
                    : (type == boolean.class || type == Boolean.class)
                        && !TypedNumber.isDigits(value)
                        && Vocabulary.find(value, List.of("yes", "no")) != null);
  }
}
