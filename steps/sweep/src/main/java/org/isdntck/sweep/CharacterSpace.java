package org.isdntck.sweep;

import java.util.List;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;

/** Sound numbers with one character put in, or put in place of a digit. */
final class CharacterSpace extends Space {
  private enum Place {
    END,
    START,
    AFTER_TWO,
    MIDDLE
  }

  private final Factor<String> number =
      factors.of(
          List.of("442079460123", "12025550100", "493023125000000", "353850123456", "6834002"));

  /** Signs of notation, white space, and digits of other scripts. */
  private final Factor<String> character =
      factors.of(
          List.of(
              "", "0", "00", "+", "-", ".", "(", "/", ",", "_", "#", "*", "F", "e", "x", " ", "\t",
              "\n", "\u00a0", "\u200b", "٣", "३", "３", "²"));

  private final Factor<Place> place = factors.of(Place.class);
  private final Factor<Boolean> replaces = factors.flag();

  CharacterSpace() {
    super("characters", Role.NUMBER);
  }

  @Override
  Question question(Row row) {
    String digits = row.get(number);
    int dropped = row.get(replaces) ? 1 : 0;
    int at =
        switch (row.get(place)) {
          case END -> digits.length() - dropped;
          case START -> 0;
          case AFTER_TWO -> 2;
          case MIDDLE -> digits.length() / 2 + 1;
        };
    return Operations.VALIDATE.with(
        new NumberRole.Candidate(
            digits.substring(0, at) + row.get(character) + digits.substring(at + dropped)));
  }
}
