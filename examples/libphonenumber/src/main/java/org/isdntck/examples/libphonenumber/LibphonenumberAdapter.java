package org.isdntck.examples.libphonenumber;

import static java.util.Objects.requireNonNull;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.api.e164.NumberRole;

/** Asks libphonenumber and repeats what it says. It adds no rule of its own. */
public final class LibphonenumberAdapter implements Adapter, NumberRole {
  private final PhoneNumberUtil library = PhoneNumberUtil.getInstance();

  @Override
  public Product product() {
    Properties build = new Properties();
    try (InputStream in =
        PhoneNumberUtil.class.getResourceAsStream(
            "/META-INF/maven/com.googlecode.libphonenumber/libphonenumber/pom.properties")) {
      build.load(requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Product("libphonenumber", build.getProperty("version", "unknown"), null);
  }

  @Override
  public Claims claims() {
    return Claims.of(Role.NUMBER).withFacilities(Facility.SPLITTING);
  }

  @Override
  public Validity validate(Candidate candidate) {
    try {
      PhoneNumber number = library.parse("+" + candidate.number(), null);
      return library.isValidNumber(number)
          ? Validity.of(
              Integer.toString(number.getCountryCode()),
              library.getNationalSignificantNumber(number))
          : Validity.invalid("isValidNumber is false");
    } catch (NumberParseException e) {
      return Validity.invalid(e.getErrorType().name());
    }
  }
}
