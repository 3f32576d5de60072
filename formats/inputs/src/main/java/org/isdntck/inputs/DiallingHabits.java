package org.isdntck.inputs;

import static org.isdntck.core.Texts.orEmpty;

import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The prefixes that a country dials, from libphonenumber. They say how to read a number, and never
 * whether it keeps to E.164.
 */
public final class DiallingHabits {
  private static final Map<String, DiallingHabits> BY_CODE = new ConcurrentHashMap<>();

  private static final int LONGEST_KNOWN = 17;

  private final String countryCode;
  private final String nationalPrefix;
  private final String internationalPrefix;
  private final Map<String, Boolean> startsLikePrefix = new ConcurrentHashMap<>();

  private final Map<Integer, Boolean> usualLengths = new ConcurrentHashMap<>();

  private DiallingHabits(String countryCode) {
    PhoneNumberUtil library = PhoneNumberUtil.getInstance();
    this.countryCode = countryCode;
    String region = library.getRegionCodeForCountryCode(Integer.parseInt(countryCode));
    boolean known = library.getSupportedRegions().contains(region);
    nationalPrefix = known ? orEmpty(library.getNddPrefixForRegion(region, true)) : "";
    // The library shows a country's usual prefix only in the way that it formats a call to another.
    PhoneNumber abroad =
        new PhoneNumber()
            .setCountryCode(countryCode.equals("298") ? 299 : 298)
            .setNationalNumber(201234);
    String dialled = known ? library.formatOutOfCountryCallingNumber(abroad, region) : "+";
    internationalPrefix =
        dialled.startsWith("+")
            ? "00"
            : dialled.substring(0, dialled.indexOf(' ')).replaceAll("\\D", "");
  }

  /** The habits behind a country code. */
  public static DiallingHabits of(String countryCode) {
    return BY_CODE.computeIfAbsent(countryCode, DiallingHabits::new);
  }

  /** The country code in 33, +33, 0033 or FR; empty if there is none. */
  public static String countryCode(String given) {
    String text = Words.tidy(given).replaceFirst("^(\\+|00) ?", "").toUpperCase(Locale.ROOT);
    int code =
        text.matches("[1-9]\\d{0,2}")
            ? Integer.parseInt(text)
            : PhoneNumberUtil.getInstance().getSupportedRegions().contains(text.replace("UK", "GB"))
                ? PhoneNumberUtil.getInstance().getCountryCodeForRegion(text.replace("UK", "GB"))
                : 0;
    return code == 0 ? "" : Integer.toString(code);
  }

  public String countryCode() {
    return countryCode;
  }

  /** Empty where the country has none. */
  public String nationalPrefix() {
    return nationalPrefix;
  }

  public String internationalPrefix() {
    return internationalPrefix;
  }

  /**
   * Whether these digits start with the national prefix, and are no national (significant) number
   * that merely starts like it.
   */
  public boolean hasNationalPrefix(String digits) {
    if (nationalPrefix.isEmpty() || !digits.startsWith(nationalPrefix)) {
      return false;
    }
    // The start and the length settle it, and a long list has few such pairs.
    String shape = digits.substring(0, Math.min(digits.length(), 4)) + " " + digits.length();
    return !startsLikePrefix.computeIfAbsent(shape, key -> isSignificant(digits));
  }

  private boolean isSignificant(String digits) {
    if (digits.length() > LONGEST_KNOWN) {
      return !nationalPrefix.startsWith("0");
    }
    PhoneNumberUtil library = PhoneNumberUtil.getInstance();
    // A 0 that is a prefix starts next to no real number; Russia's 8 starts many, so there the
    // length decides.
    return nationalPrefix.startsWith("0")
        ? library.isValidNumber(number(digits))
        : library.isPossibleNumber(number(digits))
            || !library.isPossibleNumber(number(digits.substring(nationalPrefix.length())));
  }

  /** Whether a national (significant) number of this country can have so many digits. */
  public boolean isUsualLength(int digits) {
    return digits > 0
        && digits <= LONGEST_KNOWN
        && usualLengths.computeIfAbsent(
            digits,
            length ->
                PhoneNumberUtil.getInstance().isPossibleNumberWithReason(number("2".repeat(length)))
                    == PhoneNumberUtil.ValidationResult.IS_POSSIBLE);
  }

  /** The country code of each country, by the keys of its names in a few languages. */
  public static Map<String, String> codesByName() {
    Map<String, String> codes = new HashMap<>(Map.of("uk", "44", "usa", "1", "uae", "971"));
    for (String region : PhoneNumberUtil.getInstance().getSupportedRegions()) {
      for (Locale language :
          List.of(
              Locale.ENGLISH,
              Locale.FRENCH,
              Locale.GERMAN,
              Locale.forLanguageTag("es"),
              Locale.forLanguageTag("ru"))) {
        codes.put(
            Words.key(Locale.forLanguageTag("und-" + region).getDisplayCountry(language)),
            countryCode(region));
      }
    }
    return codes;
  }

  private PhoneNumber number(String digits) {
    int zeros = digits.length() - digits.replaceFirst("^0+", "").length();
    PhoneNumber number =
        new PhoneNumber()
            .setCountryCode(Integer.parseInt(countryCode))
            .setNationalNumber(Long.parseLong("0" + digits));
    return zeros == 0 ? number : number.setItalianLeadingZero(true).setNumberOfLeadingZeros(zeros);
  }

  /** The digits less the national prefix, if they have it. */
  public String significant(String digits) {
    return hasNationalPrefix(digits) ? digits.substring(nationalPrefix.length()) : digits;
  }
}
