package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.shape.Defaults;
import org.isdntck.core.shape.Json;
import org.isdntck.reference.q85.WholeCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags, outputs and exit statuses of the checks. The rules have their tests in checks/. */
class CheckCommandsTest {
  @TempDir Path folder;

  private Cli check(String text, Object... options) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "check",
                    "numbers",
                    Files.writeString(folder.resolve("list.csv"), text),
                    "--json"),
                Stream.of(options))
            .toArray());
  }

  @Test
  void findingsStayTextInEveryForm() throws IOException {
    check(
            "phone\n+442079460123\n=1+1\n@SUM(A1)\n<script>alert(1)</script>\n",
            "--out",
            folder.resolve("f.csv"),
            "--out",
            folder.resolve("f.xlsx"),
            "--out",
            folder.resolve("f.html"))
        .exits(1);
    assertThat(Files.readString(folder.resolve("f.csv"))).contains(",'=1+1,", ",'@SUM(A1),");
    assertThat(Books.cells(folder.resolve("f.xlsx")))
        .contains("STRING =1+1")
        .noneMatch(cell -> cell.startsWith("FORMULA"));
    assertThat(Files.readString(folder.resolve("f.html")))
        .contains("&lt;script&gt;alert")
        .doesNotContain("<script>");
  }

  @Test
  void aCheckThatFailsLosesNothing() throws IOException {
    Path earlier = Files.writeString(folder.resolve("earlier.json"), "kept");
    Cli broken = check("phone\n" + "+44\n".repeat(4000) + "\"never closed\n", "--out", earlier);
    assertThat(broken.refusal()).contains("row 4002", "quote");
    assertThat(((Map<?, ?>) Json.parse(broken.out())).get("error")).asString().contains("row 4002");
    assertThat(earlier).hasContent("kept");
    assertThat(check("phone\n+44\n", "--out", folder.resolve("list.csv")).refusal())
        .contains("is the file being checked");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("earlier.json", "list.csv");
  }

  @Test
  void theTemplateIsDrawn() throws IOException {
    Cli.run("template", "network", folder.resolve("n.xlsx")).exits(0);
    assertThat(
            Cli.run("check", "network", folder.resolve("n.xlsx"), "--out", folder.resolve("n.html"))
                .exits(0)
                .out())
        .contains("Lyon to Leeds, unrestricted-64k, by 1 then 2 then 4: permitted");
    assertThat(Files.readString(folder.resolve("n.html"))).contains("<svg", ">Stanley</text>");
    assertThat(Cli.run("template", "network", folder.resolve("n.xlsx")).refusal())
        .contains("exists already");
  }

  @Test
  void theFlagsOfNumbersReachTheCheck() throws IOException {
    assertThat(
            check("phone,fax\n02079460123,+44\n", "--column", "A", "--country", "GB")
                .exits(0)
                .findings())
        .isEmpty();
    assertThat(check("phone\n+442079460123\n", "--line-identity").exits(0).findings())
        .containsExactly("2 should E164-7-bare");
    assertThat(check("phone\n").refusal()).contains("no numbers");
    assertThat(check("phone\n+44\n", "--country", "999").refusal()).contains("--country 999");
    assertThat(Cli.run("check", "numbers", folder.resolve("none.csv")).refusal())
        .contains("no such file");
  }

  @Test
  void theFlagsOfAPlanReachTheCheck() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("p.csv"), "a,b,who\n0199000000,0199099999,A\n0199100000,0199199999,B\n");
    assertThat(
            Cli.run(
                    "check",
                    "plan",
                    plan,
                    "--json",
                    "--country",
                    33,
                    "--from",
                    "a",
                    "--to",
                    "b",
                    "--by",
                    "who",
                    "--limit",
                    3)
                .exits(1)
                .findings())
        .containsExactly("3 must E164-3.4-bilateral");
  }

  @Test
  void theFlagsOfANetworkNarrowItsPaths() {
    Path network = folder.resolve("n.xlsx");
    Cli.run("template", "network", network).exits(0);
    assertThat(
            Cli.run(
                    "check",
                    "network",
                    network,
                    "--from",
                    "Lyon",
                    "--to",
                    "Leeds",
                    "--service",
                    "speech")
                .exits(0)
                .out()
                .lines()
                .filter(line -> line.contains(", by ")))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("Lyon to Leeds, speech,"));
  }

  @Test
  void aNetworkSaysWhatItTookForAMissingColumn() throws IOException {
    Path routes = Files.writeString(folder.resolve("routes.csv"), "from,to,signalling\nA,B,isup\n");
    assertThat(Cli.run("check", "network", routes).exits(0).out())
        .contains(
            "has no column transmission, so every route is taken as 32-channel digital",
            "has no column satellite")
        .doesNotContain("has no column signalling");
  }

  @Test
  void aLogLineBeforeATraceIsOneUnreadableLine() throws IOException {
    String flows =
        WholeCall.play(WholeCall.example(Mechanism.A), Defaults.CALLING, "3001", List.of()).stream()
            .map(Json::line)
            .collect(Collectors.joining("\n"));
    Path trace = Files.writeString(folder.resolve("trace.jsonl"), "[INFO] started\n" + flows);
    assertThat(Cli.run("check", "gvns", trace).exits(1).out())
        .contains("flows checked: 1 unreadable");
  }
}
