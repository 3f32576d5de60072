package org.isdntck.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.api.Adapter;
import org.isdntck.api.internal.BadInput;

/**
 * A seeded product. A fault is named "requirement/mistake", and a conforming variant
 * "variant/choice".
 */
public final class Seeded {
  static final String VARIANT = "variant";

  private final String name;
  private final Consumer<Altered> changes;

  /** Takes note of one seeded product. */
  interface Sower {
    void add(String requirement, String mistake, Consumer<Altered> changes);
  }

  Seeded(String name, Consumer<Altered> changes) {
    this.name = name;
    this.changes = changes;
  }

  /** The wrong products. */
  public static List<Seeded> faults() {
    return gather(
        List.of(
            NumberFaults::sow,
            DiallingFaults::sow,
            OriginatingFaults::sow,
            RoutingFaults::sow,
            SignallingFaults::sow,
            PlanningFaults::sow,
            ElementFaults::sow,
            CustomerFaults::sow,
            ActionFaults::sow,
            CallFaults::sow));
  }

  /** The right products that choose otherwise than the reference. */
  public static List<Seeded> variants() {
    return gather(List.of(NumberingVariants::sow, Variants::sow, GvnsVariants::sow));
  }

  private static List<Seeded> gather(List<Consumer<Sower>> sources) {
    List<Seeded> all = new ArrayList<>();
    sources.forEach(
        source ->
            source.accept(
                (requirement, mistake, changes) ->
                    all.add(new Seeded(requirement + "/" + mistake, changes))));
    return all;
  }

  /** The product with this name; a requirement id alone stands for its first fault. */
  public static Adapter named(String name) {
    return Stream.concat(faults().stream(), variants().stream())
        .filter(seeded -> seeded.name.equals(name) || seeded.requirement().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "--fault "
                        + name
                        + ": there is none of that name; 'isdn-tck selftest --list' names them"))
        .adapter();
  }

  public String name() {
    return name;
  }

  /** The requirement that a fault breaks. */
  public String requirement() {
    return name.substring(0, name.indexOf('/'));
  }

  public Adapter adapter() {
    return new Altered(name, changes);
  }
}
