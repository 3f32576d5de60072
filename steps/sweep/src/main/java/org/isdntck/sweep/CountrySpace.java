package org.isdntck.sweep;

import java.util.List;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;
import org.isdntck.core.suite.CountryCodes;

/** A number of every country, whole and spoilt. */
final class CountrySpace extends Space {
  private enum Form {
    WHOLE,
    CODE_ALONE,
    SIXTEEN_DIGITS
  }

  private final CountryCodes codes;
  private final Factor<String> number;
  private final Factor<Form> form = factors.of(Form.class);

  CountrySpace(CountryCodes codes) {
    super("countries", Role.NUMBER);
    this.codes = codes;
    number = factors.of(List.copyOf(codes.examples()));
  }

  @Override
  Question question(Row row) {
    String whole = row.get(number);
    String digits =
        switch (row.get(form)) {
          case WHOLE -> whole;
          case CODE_ALONE -> whole.substring(0, codes.lengthIn(whole));
          case SIXTEEN_DIGITS -> Digits.fill(whole, Digits.LONGEST + 1);
        };
    return Operations.VALIDATE.with(
        row.draft(NumberRole.Candidate.class).set("number", digits).done());
  }
}
