package org.isdntck.sweep;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isdntck.api.Role;
import org.isdntck.api.e164.AddressingRole.Address;
import org.isdntck.api.e164.AddressingRole.Installation;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;

/** Addresses with direct dialling-in, sub-addresses and delimiters. */
final class AddressSpace extends Space {
  private enum Company {
    ALONE,
    FIRST_OF_FIVE,
    LAST_OF_FIVE,
    AMONG_NESTED_NUMBERS,
    LAST_OF_MANY
  }

  private enum Reach {
    EXACT,
    NEXT_RANGE,
    ONE_DIGIT_SHORT
  }

  private final Factor<String> number =
      factors.of(List.of("442079460123", "12025550000", "493023125000909", "6834002"));
  private final Factor<Integer> ddiDigits =
      factors.field(Installation.class, "ddiDigits", List.of(0, 1, 2, 3, 4));
  private final Factor<Company> company = factors.of(Company.class);
  private final Factor<Reach> reach = factors.of(Reach.class);
  private final Factor<Integer> subaddressLength = factors.of(List.of(0, 2, 8, 22, 40, 42));
  private final Factor<String> subaddressDigits =
      factors.of(List.of("1234567890", "0", "0070", "0A1BF0"));
  private final Factor<Boolean> octets = factors.derived(Address.class, "octets");

  /** Whether the end of address is marked where it need not be, and not where it must. */
  private final Factor<Boolean> otherEnding = factors.flag();

  AddressSpace(Set<String> claims) {
    super("addressing", Role.ADDRESSING);
    factors.optional(
        Address.class, "userToUser", List.of("5678", "*12#", Digits.fill("0123456789", 128)));
    factors.deriveTheRest(Address.class, Installation.class);
    factors.never(subaddressDigits.is("0A1BF0"), octets.is(false));
    factors.rare(company.is(Company.LAST_OF_MANY));
    factors.never(
        company.is(Company.AMONG_NESTED_NUMBERS),
        number.where(digits -> digits.length() == Digits.LONGEST));
    factors.blocking(reach.unusual(), subaddressLength.is(42));
    if (!claims.contains(ClaimNames.OPTION + "E164-11.3-combined")) {
      factors.never(ddiDigits.unusual(), subaddressLength.unusual());
    }
    if (!claims.contains(ClaimNames.OPTION + "E164-11.4-ddi")) {
      factors.never(ddiDigits.unusual(), otherEnding.is(true));
    }
  }

  /** A sub-address's length, its coding and direct dialling-in meet in one buffer. */
  @Override
  int strength() {
    return 3;
  }

  @Override
  Question question(Row row) {
    String whole = row.get(number);
    String stem = whole.substring(0, whole.length() - row.get(ddiDigits));
    Installation wanted =
        row.draft(Installation.class).set("name", "wanted").set("number", stem).done();
    List<Installation> others =
        IntStream.of(7, 3, 9, 5)
            .mapToObj(
                step ->
                    new Installation(
                        "other " + step,
                        stem.substring(0, stem.length() - 1)
                            + (stem.charAt(stem.length() - 1) - '0' + step) % 10,
                        wanted.ddiDigits()))
            .toList();
    List<Installation> installations =
        switch (row.get(company)) {
          case ALONE -> List.of(wanted);
          case FIRST_OF_FIVE -> joined(List.of(wanted), others);
          case LAST_OF_FIVE -> joined(others, List.of(wanted));
          case AMONG_NESTED_NUMBERS ->
              List.of(
                  new Installation("shorter", stem.substring(0, stem.length() - 2), 0),
                  wanted,
                  new Installation("longer", whole + "5", 0));
          case LAST_OF_MANY ->
              joined(
                  IntStream.range(0, Digits.MANY)
                      .mapToObj(i -> new Installation("site " + i, "441632960" + (100 + i), 0))
                      .toList(),
                  List.of(wanted));
        };
    String called =
        switch (row.get(reach)) {
          case EXACT -> whole;
          case NEXT_RANGE -> Digits.nextTo(stem) + whole.substring(stem.length());
          case ONE_DIGIT_SHORT -> whole.substring(0, whole.length() - 1);
        };
    boolean hasSubaddress = row.get(subaddressLength) > 0;
    String subaddress =
        hasSubaddress
            ? "*" + Digits.fill(row.get(subaddressDigits), row.get(subaddressLength))
            : "";
    return Operations.DELIVER.with(
        row.draft(Address.class)
            .set("installations", installations)
            .set(
                "address", called + subaddress + (hasSubaddress != row.get(otherEnding) ? "#" : ""))
            .done());
  }
}
