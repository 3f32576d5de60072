package org.isdntck.faults;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isdntck.api.internal.Operation;
import org.isdntck.record.Level;
import org.isdntck.runner.catalogue.Catalogue;
import org.isdntck.runner.catalogue.Requirement;
import org.junit.jupiter.api.Test;

class SeededTest {
  @Test
  void everyRequirementThatIsNotOpenHasAFault() {
    assertThat(Seeded.faults().stream().map(Seeded::requirement).collect(toSet()))
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.all().stream()
                .filter(requirement -> requirement.level() != Level.OPEN)
                .map(Requirement::id)
                .toList());
    assertThat(Seeded.faults().stream().map(Seeded::name)).doesNotHaveDuplicates();
  }

  @Test
  void droppingAnyMandatoryElementFailsATestOfThatElement() {
    List<Seeded> dropped =
        Seeded.faults().stream().filter(fault -> fault.name().matches("Q85-T6.*/dropped")).toList();
    // Tables 6-1 to 6-5 mark 8, 6, 3, 2 and 8 elements as mandatory.
    assertThat(dropped).hasSize(27);
    assertThat(SelfTest.missed(dropped)).isEmpty();
  }

  @Test
  void aRightProductIsNotCaughtAndAWrongOneIsNoVariant() {
    assertThat(
            SelfTest.missed(
                List.of(
                    new Seeded("E164-3.3-max/none", product -> {}),
                    new Seeded(
                        "E164-3.3-max/elsewhere",
                        product ->
                            product.answers(
                                Operation.DIAL, (asked, answer) -> DiallingFaults.NOWHERE)))))
        .hasSize(2);
    assertThat(SelfTest.objections(Seeded.faults().get(0))).isNotEmpty();
  }
}
