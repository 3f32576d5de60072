package org.isdntck.cases.imported;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.Reading;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.Campaign;
import org.isdntck.runner.adapter.AdapterSession;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SheetCasesTest {
  private static final Suite SUITE = CurrentSuite.load();

  @TempDir Path folder;

  private List<TestResult> run(String csv) throws IOException {
    Map<String, Path> files =
        Map.of("data/cases.csv", Files.writeString(folder.resolve("cases.csv"), csv));
    return new Campaign(SUITE, RunRecord.Settings.of("test", "imported", true))
        .withFeatures(ImportedCases.read(SUITE, files, Reading.plain(), false, note -> {}))
        .run(AdapterSession.of(new Reference(SUITE)))
        .tests();
  }

  static Stream<Arguments> wrongSheets() {
    String gvns =
        ",provider,country code,provider number,private number,customer,public number,served"
            + " by,terminating number\n";
    String site = ",US1,1,12025550100,2001,acme,12025550123,US1,12025550123\n";
    return Stream.of(
        Arguments.of("number,expected\n+4930231250000000,valid\n", "E164-3.3-max"),
        Arguments.of(
            "Service;Valeur TMR\nTéléphonie à 3,1 kHz;Audiofréquence à 3,1 kHz\n",
            "E172-8.3-telephony"),
        Arguments.of(
            "service,supplementary,expected preference\nspeech,CUG,ISUP préféré\n", "E172-A.2-cug"),
        Arguments.of(
            "tmr,preference,route,signalling,state,expected\n"
                + "speech,required,1,isup,busy,route 2\n"
                + ",,2,R2,free,\n",
            "E172-T6-speech-required-unavailable"),
        Arguments.of(
            "traffic,part,nodes,links,expected\nspeech,origin,5,4,permitted\n",
            "E172-T1-origin-nodes"),
        Arguments.of(
            "country code,ndc,subscriber digits,expected\n44,20,12,acceptable\n", "E164-5-length"),
        Arguments.of(
            "country code,national prefix,ndc,subscriber digits,caller ndc,dialled,expected\n"
                + "44,0,20,8,20,02079460123,4402079460123\n",
            "E164-8-national"),
        Arguments.of(
            "line,dials,expected" + gvns + "12025550123,2999,completed" + site, "Q85-FEA-631a"),
        Arguments.of(
            "flow,from,to,cli,dialled,expected"
                + gvns
                + "ENQUIRY 1 req.ind,FE1,FE2,12025550123,2999,ENQUIRY 1 resp.conf"
                + site,
            "Q85-6.5-private"));
  }

  @ParameterizedTest
  @MethodSource("wrongSheets")
  void aSheetThatContradictsTheTextIsBlamedAndNotTheProduct(String csv, String requirement)
      throws IOException {

    assertThat(run(csv))
        .singleElement()
        .satisfies(
            test -> {
              assertThat(test.verdict()).isEqualTo(Verdict.WARNING);
              assertThat(test.reason()).startsWith("the sheet is wrong").contains(requirement);
            });
  }
}
