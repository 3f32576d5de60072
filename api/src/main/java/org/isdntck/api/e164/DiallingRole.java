package org.isdntck.api.e164;

import java.util.List;
import org.isdntck.api.Defaulted;
import org.isdntck.api.e172.Service;
import org.jspecify.annotations.Nullable;

/** Turns what a caller dials into an international number. */
public interface DiallingRole {
  /** Says which number the digits name. */
  Reached dial(Dialling dialling);

  /**
   * What a caller dials, and where.
   *
   * @param plan the plan of the caller's country
   * @param callerNdc the NDC of the caller's numbering area
   * @param dialled everything that the exchange receives, prefixes included
   * @param service the service asked for in the signalling
   * @param selections the prefixes that may come first, to select a network or a service; none of
   *     them starts another
   * @param registerDigits the size of the exchange's registers, where it is over 15
   * @param languageDigit whether a language digit follows the country code
   * @param delimiter the character that may end the address
   */
  record Dialling(
      NumberingPlan plan,
      String callerNdc,
      String dialled,
      @Nullable Service service,
      @Defaulted List<Selection> selections,
      @Nullable Integer registerDigits,
      @Defaulted boolean languageDigit,
      @Nullable String delimiter) {}

  /**
   * A prefix that selects something.
   *
   * @param prefix its digits
   * @param selects what kind of thing it selects
   * @param name the name of that thing
   */
  record Selection(String prefix, Selectable selects, String name) {}

  /** What a prefix can select. */
  enum Selectable {
    TRANSIT,
    NETWORK,
    SERVICE
  }

  /**
   * Where the digits lead.
   *
   * @param valid whether they name an international number
   * @param number that number
   * @param selected the name of what a prefix selected
   */
  record Reached(boolean valid, @Nullable String number, @Nullable String selected) {}
}
