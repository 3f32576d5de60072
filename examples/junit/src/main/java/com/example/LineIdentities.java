package com.example;

/** The vendor's product: it puts a line's number into international form. */
final class LineIdentities {
  private LineIdentities() {}

  /** In whatever form the number is held, it ends with the subscriber number. */
  static String international(String held, String countryCode, String area, int subscriberDigits) {
    String digits = held.replaceAll("\\D", "");
    return countryCode + area + digits.substring(digits.length() - subscriberDigits);
  }
}
