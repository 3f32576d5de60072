package com.example;

/** The vendor's product: it puts a line's number into international form. */
final class LineIdentities {
  private LineIdentities() {}

  static String international(String held, String countryCode, String area) {
    if (held.startsWith("00")) {
      return held.substring(2);
    }
    return countryCode + (held.startsWith("0") ? held.substring(1) : area + held);
  }
}
