package com.example;

import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.api.Claims;
import org.isdntck.api.Product;
import org.isdntck.api.Role;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.junit.Conformance;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  @TestFactory
  Stream<DynamicNode> isdn() {
    return Conformance.of(IdentityAdapter::new).strict().tests();
  }

  static class IdentityAdapter implements Adapter, IdentityRole {
    @Override
    public Product product() {
      return new Product("line-identity", "1.0", "Example");
    }

    @Override
    public Claims claims() {
      return Claims.of(Role.IDENTITY);
    }

    @Override
    public LineIdentity identify(Line line) {
      int subscriberDigits =
          line.plan().destinations().stream()
              .filter(area -> area.ndc().equals(line.ndc()))
              .findFirst()
              .orElseThrow()
              .subscriberDigits();
      return new LineIdentity(
          LineIdentities.international(
              line.number(), line.plan().countryCode(), line.ndc(), subscriberDigits),
          null);
    }
  }
}
