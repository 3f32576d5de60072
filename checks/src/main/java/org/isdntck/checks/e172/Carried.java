package org.isdntck.checks.e172;

import java.util.Set;
import org.isdntck.api.e172.Connection.Traffic;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.e172.Tmr;
import org.isdntck.reference.e172.Services;

/**
 * The services that a network is checked for: each row of Table 5, and the two that need ISUP all
 * the way.
 */
enum Carried {
  SPEECH(Service.SPEECH, Traffic.SPEECH),
  SPEECH_CUG(Service.SPEECH, Traffic.SPEECH),
  AUDIO(Service.AUDIO, Traffic.AUDIO),
  UNRESTRICTED_64K(Service.UNRESTRICTED_64K, Traffic.UNRESTRICTED_64K),
  FAX_GROUP_4(Service.FAX_GROUP_4, Traffic.UNRESTRICTED_64K),
  PACKET(Service.PACKET_B, Traffic.PACKET),
  PSTN_TELEPHONY(Service.PSTN_TELEPHONY, Traffic.PSTN_TELEPHONY),
  VOICE_BAND_DATA(Service.PSTN_DATA, Traffic.VOICE_BAND_DATA);

  private final Service service;
  private final Traffic traffic;

  Carried(Service service, Traffic traffic) {
    this.service = service;
    this.traffic = traffic;
  }

  Traffic traffic() {
    return traffic;
  }

  Tmr tmr() {
    return Services.tmr(Services.bearer(service));
  }

  Preference preference() {
    return Services.preference(
        service, this == SPEECH_CUG ? Set.of(Supplementary.CUG) : Set.of(), false);
  }
}
