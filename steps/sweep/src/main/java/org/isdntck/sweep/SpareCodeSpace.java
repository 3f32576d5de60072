package org.isdntck.sweep;

import java.util.List;
import java.util.stream.IntStream;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.suite.CountryCodes;

/** A number under each code that is not assigned. */
final class SpareCodeSpace extends Space {
  private final Factor<String> code;
  private final Factor<String> rest = factors.of(List.of("212345678"));

  SpareCodeSpace(CountryCodes codes) {
    super("spare-codes", Role.NUMBER);
    code =
        factors.of(
            IntStream.rangeClosed(100, 999)
                .mapToObj(Integer::toString)
                .filter(digits -> codes.lengthIn(digits) == 0)
                .toList());
  }

  @Override
  Question question(Row row) {
    return Operations.VALIDATE.with(new NumberRole.Candidate(row.get(code) + row.get(rest)));
  }
}
