package org.isdntck.sweep;

import java.util.List;
import org.isdntck.api.Role;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.DiallingRole.Dialling;
import org.isdntck.api.e164.NumberingPlan;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;

/** Every way to dial a number, under plans with different prefixes. */
final class DiallingSpace extends Space {
  private enum Form {
    LOCAL,
    NATIONAL,
    NATIONAL_IN_OWN_AREA,
    HOME_AS_INTERNATIONAL,
    ABROAD,
    ABROAD_15_DIGITS,
    ABROAD_THREE_DIGIT_CODE,
    ABROAD_16_DIGITS,
    ONE_DIGIT_SHORT,
    ONE_DIGIT_MORE,
    WITH_A_STAR
  }

  private enum Selected {
    NONE_PROVISIONED,
    NONE_DIALLED,
    FIRST,
    FIFTH
  }

  private static final List<String> SELECTIONS = List.of("1801", "1602", "17", "1888", "19034");

  private final DialledPlan home = new DialledPlan(factors);
  private final Factor<Form> form = factors.of(Form.class);
  private final Factor<Selected> selected = factors.of(Selected.class);
  private final Factor<DiallingRole.Selectable> selects =
      factors.derived(DiallingRole.Selection.class, "selects");
  private final Factor<Boolean> language = factors.derived(Dialling.class, "languageDigit");
  private final Factor<String> delimiter =
      factors.optional(Dialling.class, "delimiter", List.of("#"));
  private final Factor<Boolean> endsWithDelimiter = factors.flag();

  DiallingSpace() {
    super("dialling", Role.DIALLING);
    factors.optional(Dialling.class, "registerDigits", List.of(16, 17));
    factors.deriveTheRest(Dialling.class);
    factors.never(language.is(true), form.where(dialled -> !dialled.name().startsWith("ABROAD")));
    factors.never(endsWithDelimiter.is(true), delimiter.absent());
  }

  @Override
  List<Factor<?>> anchors() {
    return List.of(selects);
  }

  @Override
  Question question(Row row) {
    NumberingPlan plan = home.plan(row);
    List<DiallingRole.Selection> selections =
        SELECTIONS.stream()
            .filter(prefix -> row.get(selected) != Selected.NONE_PROVISIONED)
            .map(
                prefix ->
                    row.draft(DiallingRole.Selection.class)
                        .set("prefix", prefix)
                        .set("name", "Choice " + prefix)
                        .done())
            .toList();
    String selection =
        switch (row.get(selected)) {
          case NONE_PROVISIONED, NONE_DIALLED -> "";
          case FIRST -> SELECTIONS.get(0);
          case FIFTH -> SELECTIONS.get(SELECTIONS.size() - 1);
        };
    return Operations.DIAL.with(
        row.draft(Dialling.class)
            .set("plan", plan)
            .set("callerNdc", home.ownArea(row).ndc())
            .set("selections", selections)
            .set(
                "dialled",
                selection
                    + digits(row, plan)
                    + (row.get(endsWithDelimiter) ? row.get(delimiter) : ""))
            .done());
  }

  private String digits(Row row, NumberingPlan plan) {
    String national = home.national(row, home.otherArea(row));
    return switch (row.get(form)) {
      case LOCAL -> home.subscriber(row, home.ownArea(row));
      case NATIONAL -> national;
      case NATIONAL_IN_OWN_AREA -> home.national(row, home.ownArea(row));
      case HOME_AS_INTERNATIONAL -> home.international(row, home.otherArea(row));
      case ABROAD ->
          plan.countryCode().equals("1")
              ? abroad(row, plan, "44", "2079460001")
              : abroad(row, plan, "1", "2025550100");
      case ABROAD_15_DIGITS -> abroad(row, plan, "49", "3023125000011");
      case ABROAD_THREE_DIGIT_CODE -> abroad(row, plan, "225", "0123456789");
      case ABROAD_16_DIGITS -> abroad(row, plan, "49", "30231250000111");
      case ONE_DIGIT_SHORT -> national.substring(0, national.length() - 1);
      case ONE_DIGIT_MORE -> national + "7";
      case WITH_A_STAR -> national.substring(0, national.length() - 2) + "*7";
    };
  }

  private String abroad(Row row, NumberingPlan plan, String code, String number) {
    return plan.internationalPrefix() + code + (row.get(language) ? "2" : "") + number;
  }
}
