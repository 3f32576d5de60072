package org.isdntck.live.config;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isdntck.api.e172.Route;
import org.isdntck.inputs.Problems;

/** Finds what is wrong with a test configuration, before any socket is opened. */
final class ConfigReview {
  private static final int LAST_PORT = 65_535;
  private static final int MAX_TRUNKS = 500;
  private static final int TEN_MINUTES = 600_000;

  private final Problems problems = new Problems();
  private final String file;

  private ConfigReview(String file) {
    this.file = file;
  }

  static SwitchConfig sound(SwitchConfig config, String file) {
    ConfigReview review = new ConfigReview(file);
    review.require(
        !config.product().name().isBlank() && !config.product().version().isBlank(),
        "the product needs a name and a version");
    review.link(config.link());
    review.trunks(config);
    review.numbers(config);
    review.lines(config);
    review.problems.throwIfAny();
    return config;
  }

  private void link(SwitchLink link) {
    for (String address : List.of(link.switchAddress(), link.ourAddress())) {
      require(
          IpAddresses.isOneHost(address), "'" + address + "' is not the IP address of one machine");
    }
    require(
        link.switchAddress().contains(":") == link.ourAddress().contains(":"),
        "one address is IPv4 and the other IPv6");
    within("switch port", link.switchPort(), 1, LAST_PORT);
    within("refusal status", link.refusalStatus(), 400, 699);
    within("out of order status", link.status(Route.State.OUT_OF_ORDER), 400, 699);
    within("wait seconds", requireNonNullElse(link.waitSeconds(), 0), 0, 600);
    within("media port", link.sdpPort(), 1, LAST_PORT);
    require(
        Stream.of(SwitchLink.Entrance.values())
            .anyMatch(entrance -> link.port(entrance).isPresent()),
        "no port is given for calls to come in from");
    within("retransmit millis", link.retransmitMillis(), 10, 10_000);
    within("answer millis", link.answerMillis(), 100, TEN_MINUTES);
    within("pause millis", link.pauseMillis(), 0, TEN_MINUTES);
    within("calls per second", link.callsPerSecond(), 1, 10_000);
  }

  private void trunks(SwitchConfig config) {
    within("the count of trunks", config.trunks().size(), 1, MAX_TRUNKS);
    Set<Integer> ports = new HashSet<>();
    if (config.link().ourAddress().equals(config.link().switchAddress())) {
      ports.add(config.link().switchPort());
    }
    for (int port : config.ourPorts()) {
      within("a port", port, 1, LAST_PORT);
      require(ports.add(port), "port " + port + " is given twice");
    }
    Set<String> ids = new HashSet<>();
    for (Trunk trunk : config.trunks()) {
      require(ids.add(trunk.id()), "trunk " + trunk.id() + " is given twice");
      require(
          config.ownNumber(trunk.id()).isPresent(),
          "no number leads to trunk " + trunk.id() + " alone");
    }
  }

  private void numbers(SwitchConfig config) {
    Set<String> ids = config.trunks().stream().map(Trunk::id).collect(toSet());
    Set<String> seen = new HashSet<>();
    for (SwitchConfig.RouteList list : config.numbers()) {
      String name = "number " + list.number();
      require(
          list.prefix()
              ? isFictional(list.number()) && !list.number().startsWith(Fiction.LONDON)
              : Fiction.isInLondon(list.number()) && !list.number().equals(Fiction.UNASSIGNED),
          name
              + (list.prefix()
                  ? " is no prefix that the template gives"
                  : " is not from " + Fiction.LONDON + "000 to " + Fiction.LONDON + "998")
              + "; only numbers kept for fiction are dialled");
      require(seen.add(list.number()), name + " is given twice");
      require(
          !list.trunks().isEmpty() && Set.copyOf(list.trunks()).size() == list.trunks().size(),
          name + " needs one or more trunks, each once");
      list.trunks()
          .forEach(
              id ->
                  require(ids.contains(id), name + " names trunk " + id + ", which is not given"));
    }
  }

  private void within(String name, int value, int least, int most) {
    require(
        value >= least && value <= most,
        name + " is " + value + ", and must be from " + least + " to " + most);
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      problems.add(file, otherwise);
    }
  }

  private void lines(SwitchConfig config) {
    Set<String> ids = new HashSet<>();
    for (SubscriberLine line : config.lines()) {
      String name = "line " + line.id();
      require(ids.add(line.id()), name + " is given twice");
      require(isFictional(line.number()), name + " has a number that is not kept for fiction");
      require(
          line.area() == null || line.number().startsWith(Fiction.HOME + line.area()),
          name + " has a number of another area than its own");
      within("ddi digits of " + name, line.ddiDigits(), 0, 6);
    }
  }

  private static boolean isFictional(String number) {
    return number.matches("[0-9]{1,15}") && Fiction.block(number).isPresent();
  }
}
