package org.isdntck.faults;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.record.Level;
import org.isdntck.core.suite.Requirement;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.junit.jupiter.api.Test;

class MutantsTest {
  private static final Suite SUITE = CurrentSuite.load();

  @Test
  void everyRequirementThatIsNotOpenHasAFault() {
    assertThat(new Mutants(SUITE).faults().stream().map(Mutant::requirement).collect(toSet()))
        .containsExactlyInAnyOrderElementsOf(
            SUITE.catalogue().all().stream()
                .filter(requirement -> requirement.level() != Level.OPEN)
                .map(Requirement::id)
                .toList());
    assertThat(new Mutants(SUITE).faults().stream().map(Mutant::name)).doesNotHaveDuplicates();
  }

  @Test
  void droppingAnyMandatoryElementFailsATestOfThatElement() {
    List<Mutant> dropped =
        new Mutants(SUITE)
            .faults().stream().filter(fault -> fault.name().matches("Q85-T6.*/dropped")).toList();
    // Tables 6-1 to 6-5 mark 8, 6, 3, 2 and 8 elements as mandatory.
    assertThat(dropped).hasSize(27);
    assertThat(new SelfTest(SUITE).missed(dropped)).isEmpty();
  }

  @Test
  void aRightProductIsNotCaughtAndAWrongOneIsNoVariant() {
    assertThat(
            new SelfTest(SUITE)
                .missed(
                    List.of(
                        new Mutant(SUITE, "E164-3.3-max/none", product -> {}),
                        new Mutant(
                            SUITE,
                            "E164-3.3-max/elsewhere",
                            product ->
                                product.answers(
                                    Operations.DIAL, (asked, answer) -> DiallingFaults.NOWHERE)))))
        .hasSize(2);
    assertThat(new SelfTest(SUITE).objections(new Mutants(SUITE).faults().get(0))).isNotEmpty();
  }
}
