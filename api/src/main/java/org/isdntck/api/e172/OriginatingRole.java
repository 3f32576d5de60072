package org.isdntck.api.e172;

import java.util.List;
import java.util.Set;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/** The originating exchange, which turns a set-up into routing parameters. */
public interface OriginatingRole {
  /** Routes or rejects a call from one of the exchange's own subscribers. */
  Decision originate(Setup setup);

  /**
   * A caller's request, with the caller's profile.
   *
   * @param exchange the exchange to act as
   * @param service the basic service; left out when only the link address shows it
   * @param linkAddress the link-level address that the request used on the D channel
   * @param called the called number, in international form
   * @param calling the caller's number, in international form
   * @param supplementary the supplementary services asked for
   * @param category the caller's category, from the profile
   * @param cugOutgoingAccess whether the caller is in a closed user group with outgoing access
   * @param barredServices the services that the caller's contract leaves out
   */
  record Setup(
      Exchange exchange,
      @Nullable Service service,
      @Nullable Integer linkAddress,
      String called,
      String calling,
      @Defaulted List<Supplementary> supplementary,
      Category category,
      @Defaulted boolean cugOutgoingAccess,
      @Defaulted Set<Service> barredServices) {}
}
