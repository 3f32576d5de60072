package org.isdntck.inputs.capture;

import org.jspecify.annotations.Nullable;

/**
 * An initial address message, in the codes of ISUP.
 *
 * @param fallback whether it has a second TMR or USI
 * @param cug the closed user group call indicator, 0 if there is none
 * @param highLayer the high layer characteristics in the access transport, -1 if there are none
 */
public record WireIam(
    Hop hop,
    int satellites,
    boolean internationalCall,
    boolean interworking,
    int preference,
    boolean isdnAccess,
    int tmr,
    boolean fallback,
    @Nullable Address called,
    @Nullable Address calling,
    int cug,
    @Nullable String usi,
    int highLayer,
    @Nullable String forwardGvns) {
  /** A number parameter; its digits are hexadecimal, with F for end of number. */
  public record Address(String digits, int nature, int plan) {}
}
