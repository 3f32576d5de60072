package org.isdntck.api.q85;

import java.util.List;
import java.util.Set;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * The data of a GVNS. Every entity gets all of it and uses its part.
 *
 * @param mechanism the call processing mechanism
 * @param serviceId the GVNS service ID
 * @param originatingProvider the provider that runs FE1 and FE2
 * @param internationalPrefix what callers dial before a public number; FE1 strips it
 * @param accessCode if set, the prefix without which a call from an on-net line is no GVNS call
 * @param remoteAccessNumber what an outside caller dials before the wanted number; FE1 strips it
 * @param minDigits the length of the shortest private number that the provider allows
 * @param maxDigits the length of the longest
 * @param fe2WithFe1 whether FE2 shares FE1's exchange, so that their flows need not be shown
 * @param fe4WithFe3 whether FE4 shares FE3's exchange, likewise
 * @param providers the terminating providers
 * @param groups the user groups
 * @param subgroups their subgroups
 * @param locations their on-net and virtual on-net locations
 */
public record Provisioning(
    Mechanism mechanism,
    String serviceId,
    String originatingProvider,
    String internationalPrefix,
    @Nullable String accessCode,
    @Nullable String remoteAccessNumber,
    int minDigits,
    int maxDigits,
    @Defaulted boolean fe2WithFe1,
    @Defaulted boolean fe4WithFe3,
    List<Provider> providers,
    List<UserGroup> groups,
    @Defaulted List<Subgroup> subgroups,
    List<Location> locations) {
  /**
   * A participating service provider.
   *
   * @param id its identification
   * @param countryCode it, or another provider with this code, completes off-net calls to public
   *     numbers that start so, with the dialled number as their terminating network routing number;
   *     a number that no provider serves may be turned down or completed in another way
   * @param routingNumber the E.164 number that leads to its FE3
   * @param agreedRoutingNumber a routing number of another form that the providers agreed to use
   *     instead
   * @param transit whether calls reach it through FE5
   */
  public record Provider(
      String id,
      String countryCode,
      String routingNumber,
      @Nullable String agreedRoutingNumber,
      @Defaulted boolean transit) {}

  /**
   * A customer's user group.
   *
   * @param id its identification
   * @param terminatingId the identification that FE5 maps it to; FE3 and FE4 know it too
   * @param code the authorisation code that admits a remote caller; no remote access if left out
   * @param followOn whether an authorised remote caller may make further calls without the code
   * @param codeless whether the remote access number alone admits a caller to this group; one group
   *     at most has it
   */
  public record UserGroup(
      String id,
      @Nullable String terminatingId,
      @Nullable String code,
      @Defaulted boolean followOn,
      @Nullable Boolean codeless) {
    /** A group that admits no remote caller without a code. */
    public UserGroup(
        String id, @Nullable String terminatingId, @Nullable String code, boolean followOn) {
      this(id, terminatingId, code, followOn, null);
    }
  }

  /**
   * A part of a user group with screening of its own.
   *
   * @param group the user group
   * @param name its name
   * @param barred the kinds of call that its members may not make
   */
  public record Subgroup(String group, String name, @Defaulted Set<CallKind> barred) {}

  /**
   * A location in a user group's numbering plan. A line in several groups calls in one of them,
   * which the product chooses.
   *
   * @param group its user group
   * @param privateNumber its number in that group's plan
   * @param publicNumber its E.164 number, which is also its line identity
   * @param virtual whether it is off-net and only has a private number (virtual on-net)
   * @param provider the provider that serves it
   * @param tnrn the terminating network routing number that FE2, or FE4 under Type C, gives for it
   * @param translated what FE4 turns that number into under Type B; the same if left out
   * @param alternate its alternate terminating network routing number, reached by switched access
   * @param dedicated whether its access is dedicated, and not switched
   * @param busy whether that access is busy
   * @param subgroup its subgroup
   * @param barred the kinds of call that FE2's screening denies it
   * @param incomingBarred whether FE4's screening denies calls to it
   */
  public record Location(
      String group,
      String privateNumber,
      String publicNumber,
      @Defaulted boolean virtual,
      String provider,
      String tnrn,
      @Nullable String translated,
      @Nullable String alternate,
      @Defaulted boolean dedicated,
      @Defaulted boolean busy,
      @Nullable String subgroup,
      @Defaulted Set<CallKind> barred,
      @Defaulted boolean incomingBarred) {}

  /** The kinds of call that screening tells apart, by their destination. */
  public enum CallKind {
    ON_NET,
    VIRTUAL,
    OFF_NET
  }
}
