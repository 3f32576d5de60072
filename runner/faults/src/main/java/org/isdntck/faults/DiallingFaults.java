package org.isdntck.faults;

import static org.isdntck.core.copy.AddressCopy.copy;
import static org.isdntck.core.copy.DeliveryCopy.copy;
import static org.isdntck.core.copy.DiallingCopy.copy;
import static org.isdntck.core.copy.LineCopy.copy;
import static org.isdntck.core.copy.LineIdentityCopy.copy;
import static org.isdntck.core.copy.NumberingPlanCopy.copy;
import static org.isdntck.core.copy.ReachedCopy.copy;
import static org.isdntck.core.protocol.Operations.DELIVER;
import static org.isdntck.core.protocol.Operations.DIAL;
import static org.isdntck.core.protocol.Operations.IDENTIFY;
import static org.isdntck.faults.Changes.answers;
import static org.isdntck.faults.Changes.reads;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isdntck.api.e164.AddressingRole.Address;
import org.isdntck.api.e164.AddressingRole.Delivery;
import org.isdntck.api.e164.DiallingRole;
import org.isdntck.api.e164.DiallingRole.Dialling;
import org.isdntck.api.e164.DiallingRole.Reached;
import org.isdntck.api.e164.IdentityRole;
import org.isdntck.api.e172.Service;
import org.isdntck.core.copy.DeliveryCopy;

/** Mistakes in the roles dialling, identity and addressing. */
final class DiallingFaults {
  static final Reached NOWHERE = new Reached(false, null, null);
  static final Delivery UNDELIVERED = DeliveryCopy.builder().delivered(false).build();

  private DiallingFaults() {}

  static void register(Mutants.Registry faults) {
    whatDoesNotCount(faults);
    procedures(faults);
    identity(faults);
    addressing(faults);
  }

  private static void whatDoesNotCount(Mutants.Registry faults) {
    faults.add(
        "E164-3.1-prefixes/national-prefix-kept",
        reaches(
            (asked, number) ->
                asked.dialled().matches("0[1-9].*")
                    ? asked.plan().countryCode() + asked.dialled()
                    : number));
    faults.add(
        "E164-3.1-prefixes/every-zero-stripped",
        reaches((asked, number) -> number.replaceFirst("^390", "39")));
    faults.add(
        "E164-3.1-transit/choice-in-the-number",
        reaches(
            (asked, number) ->
                asked.selections().stream()
                        .map(DiallingRole.Selection::prefix)
                        .filter(asked.dialled()::startsWith)
                        .findFirst()
                        .orElse("")
                    + number));
    faults.add("E164-3.3-prefix/counted", refuses(asked -> asked.dialled().length() > 15));
    faults.add(
        "E164-3.3-registers/valid-if-it-fits",
        answers(
            DIAL,
            (asked, answer) ->
                asked.registerDigits() != null
                        && asked.dialled().length() - 2 <= asked.registerDigits()
                    ? new Reached(true, asked.dialled().substring(2), null)
                    : answer));
    faults.add(
        "E164-3.3-language/counted",
        reads(DIAL, asked -> copy(asked).languageDigit(false).build()));
    faults.add(
        "E164-3.3-delimiter/counted", refuses(asked -> asked.dialled().matches("00\\d{15}#")));
  }

  private static void procedures(Mutants.Registry faults) {
    faults.add(
        "E164-6-service/data-numbers-apart",
        refuses(asked -> asked.service() == Service.UNRESTRICTED_64K));
    faults.add(
        "E164-8-same/area-of-the-last-call",
        product -> {
          List<String> areas = new ArrayList<>();
          product.reads(
              DIAL,
              asked -> {
                areas.add(asked.callerNdc());
                return copy(asked).callerNdc(areas.get(0)).build();
              });
        });
    faults.add("E164-8-local/needs-the-ndc", refuses(asked -> !asked.dialled().startsWith("0")));
    faults.add(
        "E164-8-national/prefix-always-0",
        reads(
            DIAL,
            asked -> copy(asked).plan(copy(asked.plan()).nationalPrefix("0").build()).build()));
    faults.add(
        "E164-8-international/prefix-always-00",
        reads(
            DIAL,
            asked ->
                copy(asked).plan(copy(asked.plan()).internationalPrefix("00").build()).build()));
    faults.add(
        "E164-9-selection/stripped-and-forgotten",
        answers(DIAL, (asked, answer) -> copy(answer).selected(null).build()));
  }

  private static void identity(Mutants.Registry faults) {
    faults.add(
        "E164-7-full/national-number",
        answers(
            IDENTIFY,
            (line, answer) ->
                copy(answer)
                    .identity(answer.identity().substring(line.plan().countryCode().length()))
                    .build()));
    faults.add(
        "E164-7-full/called-side-as-held",
        answers(
            IDENTIFY,
            (line, answer) ->
                line.side() == IdentityRole.Side.CALLED
                    ? copy(answer).identity(line.number()).build()
                    : answer));
    faults.add(
        "E164-7-bare/plus-sign",
        answers(
            IDENTIFY, (line, answer) -> copy(answer).identity("+" + answer.identity()).build()));
    faults.add(
        "E164-7-subaddress/dropped", reads(IDENTIFY, line -> copy(line).subaddress(null).build()));
  }

  private static void addressing(Mutants.Registry faults) {
    faults.add(
        "E164-11.1-ddi/always-two-digits",
        answers(
            DELIVER,
            (asked, answer) ->
                answer.ddi() == null
                    ? answer
                    : copy(answer)
                        .ddi(answer.ddi().substring(Math.max(0, answer.ddi().length() - 2)))
                        .build()));
    faults.add(
        "E164-11.2-length/one-fewer",
        undelivered(asked -> asked.address().matches(".*\\*\\w{40}#")));
    faults.add("E164-11.2-length/cut-to-fit", rewrites("(\\*\\w{40})\\w+", "$1"));
    faults.add(
        "E164-11.2-outside/counted",
        undelivered(asked -> asked.address().replaceAll("\\D", "").length() > 15));
    faults.add("E164-11.2-transparent/parsed-as-an-integer", rewrites("\\*0+", "*"));
    faults.add(
        "E164-11.2-transparent/swapped-with-user-data",
        answers(
            DELIVER,
            (asked, answer) ->
                asked.userToUser() == null
                    ? answer
                    : copy(answer)
                        .subaddress(answer.userToUser())
                        .userToUser(answer.subaddress())
                        .build()));
    faults.add(
        "E164-11.3-combined/one-or-the-other",
        answers(
            DELIVER,
            (asked, answer) ->
                answer.ddi() == null ? answer : copy(answer).subaddress(null).build()));
    faults.add(
        "E164-11.4-ddi/needs-the-delimiter", undelivered(asked -> !asked.address().endsWith("#")));
    faults.add("E164-11.4-subaddress/end-optional", rewrites("(\\*\\w+)$", "$1#"));
  }

  private static Consumer<MutantAdapter> reaches(BiFunction<Dialling, String, String> number) {
    return answers(
        DIAL,
        (asked, answer) ->
            answer.number() == null
                ? answer
                : copy(answer).number(number.apply(asked, answer.number())).build());
  }

  private static Consumer<MutantAdapter> refuses(Predicate<Dialling> refused) {
    return answers(DIAL, (asked, answer) -> refused.test(asked) ? NOWHERE : answer);
  }

  private static Consumer<MutantAdapter> undelivered(Predicate<Address> refused) {
    return answers(DELIVER, (asked, answer) -> refused.test(asked) ? UNDELIVERED : answer);
  }

  private static Consumer<MutantAdapter> rewrites(String pattern, String replacement) {
    return reads(
        DELIVER,
        asked -> copy(asked).address(asked.address().replaceFirst(pattern, replacement)).build());
  }
}
