package org.isdntck.api.q85;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Provisioning}. Unless set, the international prefix is 00 and private numbers
 * have 3 to 6 digits.
 */
public final class ProvisioningBuilder {
  private final Mechanism mechanism;
  private final String serviceId;
  private final String originatingProvider;
  private String internationalPrefix = "00";
  private @Nullable String accessCode;
  private @Nullable String remoteAccessNumber;
  private int minDigits = 3;
  private int maxDigits = 6;
  private boolean fe2WithFe1;
  private boolean fe4WithFe3;
  private List<Provisioning.Provider> providers = List.of();
  private List<Provisioning.UserGroup> groups = List.of();
  private List<Provisioning.Subgroup> subgroups = List.of();
  private List<Provisioning.Location> locations = List.of();

  /** Starts with what has no default. */
  public ProvisioningBuilder(Mechanism mechanism, String serviceId, String originatingProvider) {
    this.mechanism = mechanism;
    this.serviceId = serviceId;
    this.originatingProvider = originatingProvider;
  }

  /** Sets {@link Provisioning#internationalPrefix()}. */
  public ProvisioningBuilder internationalPrefix(String value) {
    internationalPrefix = value;
    return this;
  }

  /** Sets {@link Provisioning#accessCode()}. */
  public ProvisioningBuilder accessCode(@Nullable String value) {
    accessCode = value;
    return this;
  }

  /** Sets {@link Provisioning#remoteAccessNumber()}. */
  public ProvisioningBuilder remoteAccessNumber(@Nullable String value) {
    remoteAccessNumber = value;
    return this;
  }

  /** Sets {@link Provisioning#minDigits()}. */
  public ProvisioningBuilder minDigits(int value) {
    minDigits = value;
    return this;
  }

  /** Sets {@link Provisioning#maxDigits()}. */
  public ProvisioningBuilder maxDigits(int value) {
    maxDigits = value;
    return this;
  }

  /** Sets {@link Provisioning#fe2WithFe1()}. */
  public ProvisioningBuilder fe2WithFe1(boolean value) {
    fe2WithFe1 = value;
    return this;
  }

  /** Sets {@link Provisioning#fe4WithFe3()}. */
  public ProvisioningBuilder fe4WithFe3(boolean value) {
    fe4WithFe3 = value;
    return this;
  }

  /** Sets {@link Provisioning#providers()}. */
  public ProvisioningBuilder providers(Provisioning.Provider... values) {
    providers = List.of(values);
    return this;
  }

  /** Sets {@link Provisioning#groups()}. */
  public ProvisioningBuilder groups(Provisioning.UserGroup... values) {
    groups = List.of(values);
    return this;
  }

  /** Sets {@link Provisioning#subgroups()}. */
  public ProvisioningBuilder subgroups(Provisioning.Subgroup... values) {
    subgroups = List.of(values);
    return this;
  }

  /** Sets {@link Provisioning#locations()}. */
  public ProvisioningBuilder locations(Provisioning.Location... values) {
    locations = List.of(values);
    return this;
  }

  /** The record, as set so far. */
  public Provisioning build() {
    return new Provisioning(
        mechanism,
        serviceId,
        originatingProvider,
        internationalPrefix,
        accessCode,
        remoteAccessNumber,
        minDigits,
        maxDigits,
        fe2WithFe1,
        fe4WithFe3,
        providers,
        groups,
        subgroups,
        locations);
  }
}
