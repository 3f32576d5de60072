package org.isdntck.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.isdntck.api.e164.AddressingRole;
import org.isdntck.api.e164.AddressingRole.Address;
import org.isdntck.api.e164.AddressingRole.Installation;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.UniqueKeys;

/** Addresses with direct dialling-in, sub-addresses and delimiters. */
final class Deliveries extends Domain<Address, AddressingRole.Delivery> {
  private static final List<String> NUMBERS =
      List.of(
          "442079460123",
          "44207946012",
          "4420794601",
          "4420794602",
          "442079460",
          "2079460123",
          "12025550",
          "49302312500",
          "493023125000909",
          "6834002");

  Deliveries(Set<String> claims, Checker checker) {
    super(Operations.DELIVER, new Budget(36, 110, 5), claims, checker);
    pools
        .of(
            Address.class,
            "installations",
            new Installation("shop", "442079460124", 0),
            new Installation("works", "4420794602", 2),
            new Installation("homeware", "4420794601", 0),
            new Installation("at home", "12079460123", 0))
        .from(Address.class, "address", (request, same) -> addresses(request))
        .of(Address.class, "userToUser", "5678", "*12#", Digits.fill("0123456789", 128))
        .of(Installation.class, "name", "home", "office")
        .from(Installation.class, "number", (request, row) -> NUMBERS)
        .of(Installation.class, "ddiDigits", 0, 1, 2, 3, 4)
        .filler(
            Address.class,
            "installations",
            i -> new Installation("site " + i, "441632960" + (100 + i), 0));
  }

  private static List<String> addresses(Address request) {
    List<String> all = new ArrayList<>();
    String digits = request.octets() ? "0A1BF0" : "0070";
    for (Installation row : request.installations()) {
      String whole = row.number() + Digits.fill("0230", row.ddiDigits());
      all.addAll(
          List.of(
              whole,
              whole + "#",
              whole + "*" + Digits.fill(digits, 8) + "#",
              whole.substring(0, whole.length() - 1),
              Digits.nextTo(row.number()) + whole.substring(row.number().length())));
    }
    String first = all.get(0);
    for (int length : List.of(2, 22, 40, 42)) {
      all.add(first + "*" + Digits.fill(length == 2 ? "0" : digits + "123456", length) + "#");
    }
    all.add(first + "*1234");
    return all;
  }

  @Override
  public String name() {
    return "deliver";
  }

  @Override
  Set<String> decisive() {
    return Set.of("installations", "ddiDigits", "octets", "address");
  }

  @Override
  List<Address> seeds() {
    List<Installation> alike =
        List.of(
            new Installation("at home", "12079460123", 0),
            new Installation("home", "442079460123", 0),
            new Installation("homeware", "442079460124", 0));
    return List.of(
        new Address(alike, "442079460123", false, null),
        seed("4420794601", 2, "23"),
        seed("442079460123", 0, "*0042#"),
        seed("49302312500", 4, "0909"),
        seed("493023125000909", 0, "*12#"),
        seed("12025550", 3, "000*0042#"));
  }

  private static Address seed(String number, int ddiDigits, String rest) {
    return new Address(
        List.of(new Installation("home", number, ddiDigits)), number + rest, false, null);
  }

  @Override
  List<Address> calls(Address world, Random dice) {
    return withEach(List.of(world), "Address.address");
  }

  @Override
  boolean isPossible(Address request) {
    List<Installation> all = request.installations();
    return !all.isEmpty()
        && UniqueKeys.holdIn(all)
        && (request.octets() || request.address().matches("[0-9*#]*"))
        && all.stream()
            .allMatch(
                row ->
                    length(row) <= Digits.LONGEST
                        && all.stream()
                                .filter(
                                    other ->
                                        length(other) == length(row)
                                            && row.number().startsWith(other.number()))
                                .count()
                            == 1);
  }

  private static int length(Installation row) {
    return row.number().length() + row.ddiDigits();
  }
}
