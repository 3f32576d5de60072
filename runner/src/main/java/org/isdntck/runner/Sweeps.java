package org.isdntck.runner;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.isdntck.core.suite.Suite;
import org.isdntck.runner.adapter.Subject;
import org.isdntck.sweep.KeptCases;
import org.isdntck.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** Where a run gets the generator of the cases that its product can be asked. */
public interface Sweeps {
  Sweep forClaims(Set<String> claims, Suite suite);

  /** For runs of one suite: products with the same claims share one search. */
  static Sweeps remembered(@Nullable KeptCases kept) {
    Map<Set<String>, Sweep> made = new ConcurrentHashMap<>();
    return (claims, suite) -> made.computeIfAbsent(claims, key -> new Sweep(key, suite, kept));
  }

  /** A live switch can be asked only about the route lists that it has. */
  default Sweep of(Subject subject, Set<String> claims, Suite suite) {
    return subject
        .provisioned()
        .map(exchanges -> Sweep.within(claims, exchanges))
        .orElseGet(() -> forClaims(claims, suite));
  }
}
