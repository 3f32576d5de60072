package org.isdntck.reports;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.api.Facility;
import org.isdntck.api.Role;
import org.isdntck.api.e172.ExchangeKind;
import org.isdntck.api.e172.Service;
import org.isdntck.api.e172.Supplementary;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.protocol.FieldDocs;
import org.isdntck.core.record.Level;
import org.isdntck.core.record.RequirementResult;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.shape.Terms;

/** All that could have been claimed, in words, and whether it was. */
final class ClaimsTable {
  record Item(String name, String meaning, boolean claimed) {}

  record Group(String heading, List<Item> items) {}

  private ClaimsTable() {}

  static List<Group> of(RunRecord run) {
    Claims claims = run.claims();
    List<Group> groups =
        new ArrayList<>(
            List.of(
                group("Roles", Role.values(), claims.roles()),
                group("Kinds of exchange", ExchangeKind.values(), claims.exchanges()),
                group("Basic services", Service.values(), claims.services()),
                group("Supplementary services", Supplementary.values(), claims.supplementary()),
                group("Facilities", Facility.values(), claims.facilities()),
                group("GVNS mechanisms", Mechanism.values(), claims.mechanisms())));
    run.requirements().stream()
        .filter(requirement -> requirement.level() == Level.OPTION)
        .collect(
            groupingBy(RequirementResult::recommendation, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (recommendation, options) ->
                groups.add(
                    new Group(
                        "Options of " + recommendation,
                        options.stream().map(option -> item(option, claims)).toList())));
    return groups;
  }

  private static Group group(String heading, Enum<?>[] all, Set<? extends Enum<?>> claimed) {
    return new Group(
        heading,
        Stream.of(all)
            .map(claim -> new Item(Terms.of(claim), FieldDocs.of(claim), claimed.contains(claim)))
            .toList());
  }

  private static Item item(RequirementResult option, Claims claims) {
    // An option that was tested was claimed, perhaps under an id that stands for it.
    boolean claimed = claims.options().contains(option.id()) || option.verdict() == Verdict.PASS;
    return new Item(
        option.id(),
        option.text() + (claims.alwaysOn().contains(option.id()) ? " It is always on." : ""),
        claimed);
  }
}
