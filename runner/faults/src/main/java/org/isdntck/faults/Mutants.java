package org.isdntck.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.core.BadInput;
import org.isdntck.core.suite.Catalogue;
import org.isdntck.core.suite.Suite;

/** The seeded products: wrong ones that the suite must catch, and right ones that it must pass. */
public final class Mutants {

  /** Takes note of seeded products. */
  static final class Registry {
    private final Suite suite;
    private final List<Mutant> all = new ArrayList<>();

    private Registry(Suite suite) {
      this.suite = suite;
    }

    Catalogue catalogue() {
      return suite.catalogue();
    }

    void add(String name, Consumer<MutantAdapter> changes) {
      all.add(new Mutant(suite, name, changes));
    }
  }

  private final Suite suite;

  public Mutants(Suite suite) {
    this.suite = suite;
  }

  /** The wrong products. */
  public List<Mutant> faults() {
    return gather(
        List.of(
            NumberFaults::register,
            DiallingFaults::register,
            OriginatingFaults::register,
            RoutingFaults::register,
            SignallingFaults::register,
            PlanningFaults::register,
            ElementFaults::register,
            CustomerFaults::register,
            ActionFaults::register,
            CallFaults::register,
            HiddenFaults::register,
            GapFaults::register));
  }

  /**
   * The wrong products that follow from the protocol's records. A few are none: see {@link
   * PermittedFaults}.
   */
  public List<Mutant> derived() {
    return gather(List.of(RequestFaults::register, FlowFaults::register));
  }

  /** The right products that choose otherwise than the reference. */
  public List<Mutant> variants() {
    return gather(
        List.of(
            NumberingVariants::register,
            Variants::register,
            GvnsVariants::register,
            ConventionVariants::register,
            SwitchVariants::register,
            NetworkVariants::register,
            CautiousVariants::register));
  }

  private List<Mutant> gather(List<Consumer<Registry>> sources) {
    Registry registry = new Registry(suite);
    sources.forEach(source -> source.accept(registry));
    return registry.all;
  }

  /** The product with this name; a requirement id alone stands for its first fault. */
  public Adapter named(String name) {
    return Stream.of(faults(), variants(), derived())
        .flatMap(List::stream)
        .filter(mutant -> mutant.name().equals(name) || mutant.requirement().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "--fault "
                        + name
                        + ": there is none of that name; 'isdn-tck selftest --list' names them"))
        .adapter();
  }
}
