package org.isdntck.signalling.isup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The information elements of Q.931, as a SETUP or the access transport parameter of ISUP holds
 * them.
 */
public record InformationElements(Map<Integer, Octets> byCode) {
  private static final int BEARER = 0x04;
  private static final int CALLING = 0x6c;

  /** No code of Q.931: the network may add its own number after the caller's. */
  private static final int SECOND_CALLING = 0x100 + CALLING;

  private static final int CAUSE = 0x08;
  private static final int CALLING_SUBADDRESS = 0x6d;
  private static final int CALLED = 0x70;
  private static final int CALLED_SUBADDRESS = 0x71;
  private static final int REDIRECTING = 0x74;
  private static final int HIGH_LAYER = 0x7d;
  private static final int USER_USER = 0x7e;
  private static final int SENDING_COMPLETE = 0xa1;
  private static final int LAST_OF_GROUP = 0x80;

  /**
   * Keeps the first of each kind in code set 0, and a second calling number. It stops at user-user
   * information, whose length H.225 codes otherwise.
   */
  public static InformationElements decode(Octets octets) {
    Map<Integer, Octets> elements = new HashMap<>();
    boolean shifted = false;
    for (int at = 0; at < octets.length() && octets.at(at) != USER_USER; ) {
      int code = octets.at(at);
      if ((code & 0xf8) == 0x90 && code != 0x90) {
        break;
      }
      Octets value =
          code >= LAST_OF_GROUP ? new Octets("") : octets.slice(at + 2, octets.at(at + 1));
      if (!shifted) {
        elements.putIfAbsent(
            code == CALLING && elements.containsKey(CALLING) ? SECOND_CALLING : code, value);
      }
      shifted = (code & 0xf8) == 0x98 && code != 0x98;
      at += code >= LAST_OF_GROUP ? 1 : 2 + value.length();
    }
    return new InformationElements(elements);
  }

  public @Nullable Octets bearer() {
    return byCode.get(BEARER);
  }

  /** The high layer characteristics in the ITU's coding; -1 if there are none. */
  public int highLayer() {
    return highLayer(byCode.get(HIGH_LAYER));
  }

  static int highLayer(@Nullable Octets value) {
    return value == null || value.length() < 2 || (value.at(0) & 0x60) != 0
        ? -1
        : value.at(1) & 0x7f;
  }

  /** Each sub-address by whose it is, with the octet that gives its type. */
  public Map<String, Octets> subaddresses() {
    Map<String, Octets> found = new TreeMap<>();
    Optional.ofNullable(byCode.get(CALLED_SUBADDRESS))
        .ifPresent(value -> found.put("called", value));
    Optional.ofNullable(byCode.get(CALLING_SUBADDRESS))
        .ifPresent(value -> found.put("calling", value));
    return found;
  }

  public @Nullable SignalledNumber called() {
    return number(CALLED, !byCode.containsKey(SENDING_COMPLETE));
  }

  public @Nullable SignalledNumber calling() {
    return number(CALLING, false);
  }

  public @Nullable SignalledNumber redirecting() {
    return number(REDIRECTING, false);
  }

  private @Nullable SignalledNumber number(int code, boolean incomplete) {
    Octets value = byCode.get(code);
    if (value == null || value.length() == 0) {
      return null;
    }
    int start = 0;
    while (start < value.length() - 1 && value.at(start) < LAST_OF_GROUP) {
      start++;
    }
    int type = (value.at(0) >> 4) & 7;
    return new SignalledNumber(
        new String(value.from(start + 1).bytes(), ISO_8859_1),
        type == 1 ? IsupNumber.INTERNATIONAL : type == 2 ? IsupNumber.NATIONAL : 0,
        value.at(0) & 0x0f,
        incomplete);
  }

  public @Nullable SignalledNumber secondCalling() {
    return number(SECOND_CALLING, false);
  }

  public boolean endsTheNumber() {
    return byCode.containsKey(SENDING_COMPLETE);
  }

  /** The cause value of Q.850. */
  public Optional<Integer> cause() {
    return Optional.ofNullable(byCode.get(CAUSE)).flatMap(IsupMessage::causeIn);
  }
}
