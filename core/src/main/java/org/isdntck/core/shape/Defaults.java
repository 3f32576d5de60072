package org.isdntck.core.shape;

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
      Map.of(
          Route.class,
              Map.of(
                  "to",
                  "B",
                  "prefixes",
                  List.of("44"),
                  "signalling",
                  Signalling.ISUP,
                  "state",
                  Route.State.FREE,
                  "transmission",
                  Transmission.PCM32),
          Iam.class,
              Map.of(
                  "called",
                  CALLED,
                  "calling",
                  CALLING,
                  "category",
                  Category.ORDINARY,
                  "tmr",
                  Tmr.SPEECH,
                  "preference",
                  Preference.PREFERRED,
                  "satellites",
                  0,
                  "echoControl",
                  false),
          OriginatingRole.Setup.class,
              Map.of("called", CALLED, "calling", CALLING, "category", Category.ORDINARY),
          Provisioning.class,
              Map.of(
                  "mechanism",
                  Mechanism.A,
                  "serviceId",
                  "gvns-1",
                  "originatingProvider",
                  "US1",
                  "internationalPrefix",
                  "00",
                  "minDigits",
                  3,
                  "maxDigits",
                  6));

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
