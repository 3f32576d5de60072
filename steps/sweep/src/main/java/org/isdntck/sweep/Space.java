package org.isdntck.sweep;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Question;

/** All the questions of one kind, as the factors that tell them apart. */
abstract class Space {
  final Factors factors = new Factors();

  private final String name;
  private final List<Role> roles;
  private final BitSet leftOut = new BitSet();

  Space(String name, Role... roles) {
    this.name = name;
    this.roles = List.of(roles);
  }

  /** Its part of a test id. */
  String name() {
    return name;
  }

  List<Role> roles() {
    return roles;
  }

  abstract Question question(Row row);

  /**
   * Makes this a part of a wider space. Some values hide others only in company, as R2 does for a
   * call that requires ISUP; in a part without them, the others show.
   */
  void leaveOut(BitSet... values) {
    Stream.of(values).forEach(leftOut::or);
  }

  BitSet leftOut() {
    return leftOut;
  }

  boolean isPart() {
    return !leftOut.isEmpty();
  }

  /** 2 to cover every pair of values, 3 for every triple. */
  int strength() {
    return 2;
  }

  /** The factors on which the claims that other values need may depend. */
  List<Factor<?>> anchors() {
    return List.of();
  }

  /** Whether its questions can follow one another with no reset. */
  boolean allowsSequences() {
    return true;
  }

  /** The values, or none of them unless the option is claimed. */
  static <T> List<T> ifOption(Set<String> claims, String option, List<T> values) {
    return claims.contains(ClaimNames.OPTION + option) ? values : List.of();
  }

  static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
