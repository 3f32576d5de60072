package org.isdntck.core.shape;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.IamBuilder;
import org.isdntck.api.e172.OriginatingRole;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Route;
import org.isdntck.api.e172.Signalling;
import org.isdntck.api.e172.Tmr;
import org.isdntck.api.e172.Transmission;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.api.q85.Provisioning;

/** What a blank cell means, in Gherkin tables and in workbooks alike. */
public final class Defaults {
  /** In a cell: leave the field out, although it has a default. */
  public static final String NONE = "none";

  public static final String CALLED = "442079460123";
  public static final String CALLING = "12025550123";

  private static final Map<Class<?>, Map<String, Object>> BY_TYPE =
      Map.ofEntries(
          entry(
              Route.class,
              Map.ofEntries(
                  entry("to", "B"),
                  entry("prefixes", List.of("44")),
                  entry("signalling", Signalling.ISUP),
                  entry("state", Route.State.FREE),
                  entry("transmission", Transmission.PCM32))),
          entry(
              Iam.class,
              Map.ofEntries(
                  entry("called", CALLED),
                  entry("calling", CALLING),
                  entry("category", Category.ORDINARY),
                  entry("tmr", Tmr.SPEECH),
                  entry("preference", Preference.PREFERRED),
                  entry("satellites", 0),
                  entry("echoControl", false))),
          entry(
              OriginatingRole.Setup.class,
              Map.of("called", CALLED, "calling", CALLING, "category", Category.ORDINARY)),
          entry(
              Provisioning.class,
              Map.ofEntries(
                  entry("mechanism", Mechanism.A),
                  entry("serviceId", "gvns-1"),
                  entry("originatingProvider", "US1"),
                  entry("internationalPrefix", "00"),
                  entry("minDigits", 3),
                  entry("maxDigits", 6))));

  private Defaults() {}

  /** The defaults of a record, by field name. */
  public static Map<String, Object> of(Class<?> type) {
    return BY_TYPE.getOrDefault(type, Map.of());
  }

  /** An ordinary caller's call with no history, whose bearer is its TMR. */
  public static Iam iam(String called, Tmr tmr, Preference preference) {
    return new IamBuilder()
        .called(called)
        .calling(CALLING)
        .category(Category.ORDINARY)
        .tmr(tmr)
        .usi(Bearer.valueOf(tmr.name()))
        .preference(preference)
        .satellites(0)
        .echoControl(false)
        .build();
  }
}
