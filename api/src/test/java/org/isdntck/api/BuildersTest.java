package org.isdntck.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Transmission;
import org.isdntck.api.q85.Element;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.FlowType;
import org.isdntck.api.q85.Party;
import org.junit.jupiter.api.Test;

/** The defaults of the builders are promised, as their Javadoc states them. */
class BuildersTest {
  @Test
  void aRouteIsFreeIsupOverThirtyTwoChannelsUnlessSet() {
    assertThat(new RouteBuilder("1", "B").prefixes("44").build())
        .extracting(Route::prefixes, Route::signalling, Route::state, Route::transmission)
        .containsExactly(List.of("44"), Signalling.ISUP, Route.State.FREE, Transmission.PCM32);
  }

  @Test
  void aClaimLeavesTheOthersAsTheyWere() {
    assertThat(Claims.of(Role.ROUTING).withServices(Service.SPEECH).withOptions("a", "a"))
        .extracting(Claims::roles, Claims::services, Claims::options)
        .containsExactly(Set.of(Role.ROUTING), Set.of(Service.SPEECH), Set.of("a"));
  }

  @Test
  void aBlankElementIsAbsent() {
    assertThat(
            Flow.of("1", FlowType.SETUP, Party.CALLER, Party.FE1, Map.of(Element.CLI, " "))
                .get(Element.CLI))
        .isNull();
  }
}
