package org.isdntck.reference.q85;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isdntck.core.copy.ProvisioningCopy.copy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Party;
import org.isdntck.api.q85.Provisioning;
import org.isdntck.core.protocol.Checker;
import org.isdntck.core.protocol.Turn;
import org.isdntck.core.shape.Defaults;
import org.isdntck.reference.CurrentSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where Q.85 6.5 leaves remote access open, and where it does not. */
class RemoteAccessTest {
  private static final Checker CHECKER = CurrentSuite.load().checker();
  private static final String REMOTE = "18005550199";
  private static final String ON_NET = Defaults.CALLING;
  private static final String OUTSIDE = "13125550188";
  private static final Set<String> CHECKS_CODES = Set.of("option:Q85-FEA-661-code");
  private static final Provisioning DATA =
      copy(WholeCall.example(Mechanism.C)).remoteAccessNumber(REMOTE).build();

  private static Flow setup(String line) {
    return Flow.of(
        "1",
        FlowType.SETUP,
        Party.CALLER,
        Party.FE1,
        Map.of(Element.CLI, line, Element.DIALLED, REMOTE + "3001"));
  }

  private static List<String> broken(Set<String> claims, Provisioning data, Flow... trace) {
    return CHECKER.knowing(claims).trace(data, List.of(trace)).stream()
        .map(found -> found.violation().requirement())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    ON_NET + ", 3001, true",
    ON_NET + ", " + REMOTE + "3001, true",
    ON_NET + ", 3002, false",
    OUTSIDE + ", 3001, true",
    OUTSIDE + ", " + REMOTE + "3001, false"
  })
  void onlyForAnOutsideLineMustTheNumberBeStripped(String line, String asked, boolean permitted) {
    Flow enquiry =
        Flow.of(
            "1",
            FlowType.ENQUIRY1_REQ,
            Party.FE1,
            Party.FE2,
            Map.of(Element.SERVICE, DATA.serviceId(), Element.CLI, line, Element.DIALLED, asked));
    assertThat(broken(Set.of(), DATA, setup(line), enquiry))
        .isEqualTo(permitted ? List.of() : List.of("Q85-T6.1-req-dialled"));
  }

  @Test
  void withoutItsAccessCodeAnOnNetLineNeedCauseNoEnquiry() {
    Provisioning data = copy(DATA).accessCode("8").build();
    List<Turn> silence = List.of(new Turn(0, List.of(), Map.of()));
    assertThat(CHECKER.turns(data, List.of(setup(ON_NET)), silence)).isEmpty();
    assertThat(CHECKER.turns(data, List.of(setup(OUTSIDE)), silence)).isNotEmpty();
    assertThat(CHECKER.turns(DATA, List.of(setup(ON_NET)), silence)).isNotEmpty();
  }

  /** With a null access code both readings make a GVNS call of it; with 8 only one does. */
  @ParameterizedTest
  @NullSource
  @ValueSource(strings = "8")
  void oneBoxIsHeldToWhatEitherReadingGives(String accessCode) {
    Provisioning data =
        copy(DATA).mechanism(Mechanism.A).fe2WithFe1(true).accessCode(accessCode).build();
    Flow inform =
        WholeCall.play(data, ON_NET, REMOTE + "3001", List.of()).stream()
            .filter(flow -> flow.type() == FlowType.INFORM1_REQ)
            .findFirst()
            .orElseThrow();
    assertThat(broken(Set.of(), data, setup(ON_NET), inform)).isEmpty();

    Map<Element, String> elements = new HashMap<>(inform.elements());
    elements.put(Element.TNRN, "442079460999");
    Flow astray = Flow.of("1", inform.type(), inform.from(), inform.to(), elements);
    assertThat(broken(Set.of(), data, setup(ON_NET), astray)).contains("Q85-T6.5-req-tnrn");
  }

  /** What is wrong if FE4 answers an enquiry that has a code, in a group that has none. */
  private static List<String> answering(Set<String> claims, boolean codeless, String tnrn) {
    Provisioning.Location called = called();
    Provisioning data =
        copy(DATA)
            .groups(
                List.of(new Provisioning.UserGroup(called.group(), null, null, false, codeless)))
            .build();
    String routing = new Directory(data).provider(called.provider()).orElseThrow().routingNumber();
    return broken(
        claims,
        data,
        Flow.of(
            "1",
            FlowType.ENQUIRY2_REQ,
            Party.FE2,
            Party.FE4,
            Map.of(Element.GROUP, called.group(), Element.DIALLED, "3001", Element.CODE, "4711")),
        Flow.of(
            "1",
            FlowType.ENQUIRY2_RESP,
            Party.FE4,
            Party.FE2,
            Map.of(Element.ROUTING, routing, Element.TNRN, tnrn, Element.ON_NET, "on-net")));
  }

  private static Provisioning.Location called() {
    return DATA.locations().stream()
        .filter(location -> location.privateNumber().equals("3001"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aCodeAdmitsNobodyToAGroupWithoutRemoteAccess() {
    assertThat(answering(CHECKS_CODES, false, called().tnrn())).containsExactly("Q85-FEA-661-code");
  }

  @Test
  void aCodeNeedNotBeCheckedWhereTheNumberAloneAdmits() {
    assertThat(answering(CHECKS_CODES, true, called().tnrn())).isEmpty();
  }

  @Test
  void anFe4ThatChecksNoCodeMustStillTranslateRightly() {
    assertThat(answering(Set.of(), false, called().tnrn())).isEmpty();
    assertThat(answering(Set.of(), false, "442079460999")).containsExactly("Q85-T6.2-resp-tnrn");
  }
}
