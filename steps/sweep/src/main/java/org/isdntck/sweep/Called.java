package org.isdntck.sweep;

import java.util.List;

/** A called number at one of its edges. */
record Called(String countryCode, String nationalNumber) {
  /** Of usual length, the longest, the shortest, and with zeros in front and at the end. */
  static final List<Called> EDGES =
      List.of(
          new Called("44", "2079460123"),
          new Called("49", "3023125000919"),
          new Called("683", "4002"),
          new Called("39", "0239391000"));

  String international() {
    return countryCode + nationalNumber;
  }
}
