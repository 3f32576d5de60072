package org.isdntck.reference.e172;

import java.util.Collection;
import java.util.Optional;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.core.Violation;
import org.isdntck.core.shape.Terms;

/** Says whether an ISUP preference is one that Annex A permits for a call. */
public final class AnnexA {
  private AnnexA() {}

  /**
   * The rule that the preference breaks, if any. Its message is the preference that the rule wants.
   */
  public static Optional<Violation> check(
      Service service,
      Collection<Supplementary> asked,
      boolean cugOutgoingAccess,
      boolean dedicatedInterworking,
      Preference sent) {
    Preference right = Services.preference(service, asked, dedicatedInterworking);
    // A.1 and note 1 to A.2 disagree on such a call.
    boolean either =
        Services.isTelematic(service)
            && cugOutgoingAccess
            && asked.isEmpty()
            && sent == Preference.PREFERRED;
    if (sent == right || service == Service.PSTN_DIGITAL || either) {
      return Optional.empty();
    }
    String rule;
    if (Services.isPstn(service)) {
      rule = "A.1-pstn";
    } else if (Services.isTelematic(service) && !dedicatedInterworking) {
      rule = "A.1-telematic";
    } else if (asked.contains(Supplementary.REVERSE_CHARGING)) {
      rule = "A.2-reverse";
    } else if (asked.contains(Supplementary.CCBS)) {
      rule = "A.2-ccbs";
    } else if (asked.contains(Supplementary.CUG) && !cugOutgoingAccess) {
      rule = "A.2-cug";
    } else if (sent == Preference.NOT_REQUIRED) {
      rule = "A.2-floor";
    } else if (asked.contains(Supplementary.CUG)) {
      rule = "A.2-cug-outgoing";
    } else if (Services.isTelematic(service)) {
      rule = "A.1-interworking";
    } else if (!asked.isEmpty()) {
      rule = "A.2-other";
    } else if (cugOutgoingAccess) {
      rule = "A.2-note1";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new Violation(
            "E172-" + rule,
            "ISUP " + Terms.of(right),
            Services.isTelematic(service) && service != Service.TELETEX ? "telematic" : null));
  }
}
