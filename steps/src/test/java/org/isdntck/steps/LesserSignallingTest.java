package org.isdntck.steps;

import static org.assertj.core.api.Assertions.assertThat;

import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.RouteBuilder;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.shape.Defaults;
import org.junit.jupiter.api.Test;

class LesserSignallingTest {
  private static final Iam SENT = Defaults.iam(Defaults.CALLED, Tmr.AUDIO, Preference.PREFERRED);

  private static Iam over(RouteBuilder route) {
    return new LesserSignalling().received(route.build(), SENT);
  }

  @Test
  void isupCarriesEverything() {
    assertThat(over(new RouteBuilder("1", "B"))).isEqualTo(SENT);
  }

  @Test
  void r2CarriesTheTmrOnlyOnARouteThatConveysIt() {
    RouteBuilder r2 = new RouteBuilder("1", "B").signalling(Signalling.R2);
    assertThat(over(r2))
        .extracting(Iam::called, Iam::tmr, Iam::usi)
        .containsExactly(Defaults.CALLED, null, null);
    assertThat(over(r2.conveysBearer(true)).tmr()).isEqualTo(Tmr.AUDIO);
  }
}
