package org.isdntck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.core.record.TestResult;
import org.isdntck.core.record.Verdict;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.KnownFailures;
import org.isdntck.runner.adapter.AdapterServer;
import org.isdntck.runner.adapter.HttpTransport;
import org.isdntck.runner.adapter.ProcessTransport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a vendor meets between the first run and the last. */
class DailyLoopTest {
  @TempDir Path folder;

  private Cli run(Object... flags) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", "--reports", "json", "--out", folder.resolve("r")),
                Stream.of(flags))
            .toArray());
  }

  private Path numbersOnly() throws IOException {
    return Files.writeString(
        folder.resolve("p.json"),
        "{\"product\": {\"name\": \"Box\", \"version\": \"1\"}, \"claims\": {\"roles\":"
            + " [\"number\"]}}");
  }

  @Test
  void theListHoldsTheTestsThatARunWouldPutAndWritesNoReport() throws IOException {
    List<String> listed =
        run("--list", "--pics", numbersOnly(), "--tags", "E164")
            .exits(0)
            .out()
            .lines()
            .map(line -> line.split(" ")[0])
            .toList();
    assertThat(folder.resolve("r")).doesNotExist();
    assertThat(run("--pics", numbersOnly(), "--tags", "E164 or E172-T66").exits(0).out())
        .contains(
            "no test has the name E172-T66",
            "the PICS does not, so they are not tested",
            "role:dialling")
        .doesNotContain("the name E164");
    assertThat(listed)
        .contains("E164-3.3-max/16")
        .isEqualTo(
            Cli.record(folder.resolve("r")).tests().stream()
                .filter(test -> test.verdict() != Verdict.NOT_APPLICABLE)
                .map(TestResult::id)
                .toList());
  }

  @Test
  void theWrittenListCoversTheRunAndTheTraceShowsIt() throws IOException {
    Path known = folder.resolve("known.txt");
    String adapter = Cli.serving("E164-3.3-max/one-more");
    assertThat(
            run(
                    "--adapter-cmd",
                    adapter,
                    "--tags",
                    "number",
                    "--write-known-failures",
                    known,
                    "--trace")
                .exits(1)
                .err())
        .contains(
            "=== E164-3.3-max/16\n--> reset {}",
            "--> e164.validate {\"number\":",
            "<-- {\"valid\":true");
    assertThat(Files.readString(known)).contains("\nE164-3.3-max/16  # ");
    assertThat(
            run("--adapter-cmd", adapter, "--tags", "number", "--known-failures", known)
                .exits(0)
                .out())
        .doesNotContain("matches no test");
    assertThat(run("--write-known-failures", numbersOnly()).refusal())
        .contains("choose another name");
  }

  @Test
  void aListKeepsItsCommentsAndWhatTheRunDidNotSettle() throws IOException {
    String kept =
        KnownFailures.HEADING + "\n# Due in May.\nE164-8-local/plain  # not run\nE164-3.3-max\n";
    Path known =
        Files.writeString(folder.resolve("known.txt"), kept + "E164-3.3-max/16  # now passes\n");
    run("--tags", "E164-3.3-max", "--write-known-failures", known).exits(0);
    assertThat(known).hasContent(kept);
    Files.writeString(known, kept + "E164-3.3-max/16\n");
    overHttp("e164.validate", 500, "", "--write-known-failures", known).exits(3);
    assertThat(known).hasContent(kept + "E164-3.3-max/16\n");
  }

  @Test
  void aListedTestCoversTheSweepThoughItIsFilteredOut() throws IOException {
    Path known = Files.writeString(folder.resolve("known.txt"), "E164-3.3-max/16\n");
    assertThat(
            run(
                    "--adapter-cmd",
                    Cli.serving("E164-3.3-max/one-more"),
                    "--tags",
                    "sweep and number",
                    "--known-failures",
                    known)
                .exits(0)
                .out())
        .contains("does-not-conform", "known failures");
  }

  @Test
  void aListThatCouldNotBeWrittenIsRefusedBeforeTheRun() {
    assertThat(run("--write-known-failures", folder).refusal()).contains("is a folder");
    assertThat(run("--write-known-failures", folder.resolve("r/k.txt")).refusal())
        .contains("in the report folder");
    assertThat(run("--write-known-failures", folder.resolve("k.txt"), "--list").refusal())
        .contains("--list runs no test");
  }

  @Test
  void theListNamesTheClaimsThatAPicsDrops() throws IOException {
    assertThat(run("--list", "--pics", numbersOnly(), "--tags", "E164-3.3-max").exits(0).err())
        .contains("the PICS does not", "role:dialling");
    assertThat(
            run(
                    "--list",
                    "--pics",
                    numbersOnly(),
                    "--tags",
                    "E164-3.3-max",
                    "--adapter-cmd",
                    "'" + Cli.JAVA + "' -version")
                .exits(0)
                .out())
        .contains("E164-3.3-max/16");
  }

  @Test
  void aScriptIsNoJar() throws IOException {
    assertThat(run("--adapter-jar", numbersOnly()).refusal()).contains("p.json: is no jar");
  }

  @Test
  void aCommandMayBeLongAndHoldAnApostrophe() {
    String classPath = "lib/some-library-1.0.jar:".repeat(4000);
    assertThat(
            ProcessTransport.words(
                "java -cp " + classPath + " C:\\Users\\O'Brien\\a C:\\D'Arcy x='a b' \"\" 'it''s'"))
        .containsExactly(
            "java", "-cp", classPath, "C:\\Users\\O'Brien\\a", "C:\\D'Arcy", "x=a b", "", "its");
  }

  @Test
  void aUrlMayHaveAnUnderscoreButNoEmptyPort() {
    assertThat(
            new HttpTransport("http://my_adapter:8080/rpc?key=1", null, null, Duration.ofSeconds(1))
                .address())
        .isEqualTo("http://my_adapter:8080/rpc");
    assertThatThrownBy(
            () -> new HttpTransport("http://127.0.0.1:/", null, null, Duration.ofSeconds(1)))
        .hasMessageContaining("no port");
  }

  private Cli overHttp(String method, int status, String body, Object... flags) throws IOException {
    AdapterServer reference =
        new AdapterServer(new Reference(CurrentSuite.load()), new PrintWriter(new StringWriter()));
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          boolean odd = request.contains("\"" + method + "\"");
          byte[] answer = (odd ? body : reference.respond(request)).getBytes(UTF_8);
          exchange.sendResponseHeaders(odd ? status : 200, answer.length == 0 ? -1 : answer.length);
          exchange.getResponseBody().write(answer);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort();
      return run(
          Stream.concat(
                  Stream.of("--tags", "E164-3.3-max/16", "--adapter-url", url), Stream.of(flags))
              .toArray());
    } finally {
      server.stop(0);
    }
  }

  @Test
  void anErrorNamesItsMethodAndAddressAndKeepsTheAdaptersWords() throws IOException {
    overHttp("reset", 204, "").exits(0);
    assertThat(overHttp("reset", 500, "no database").exits(3).out())
        .contains("reset at http://127.0.0.1:", "HTTP 500: no database");
    assertThat(
            overHttp(
                    "e164.validate",
                    200,
                    "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"bad"
                        + " byte\"}}")
                .exits(3)
                .out())
        .contains("e164.validate at http://", "bad byte (code -32700)");
    String page =
        "<html><style>"
            + "p { margin: 0 }\n".repeat(100)
            + "</style><h1>Oops</h1><p>no database</p>";
    assertThat(overHttp("e164.validate", 500, page).exits(3).out())
        .contains("HTTP 500: Oops no database");
    assertThat(overHttp("e164.validate", 500, "<error message='no database'/>").exits(3).out())
        .contains("HTTP 500: <error message='no database'/>");
    assertThat(
            overHttp("e164.validate", 200, "{\"jsonrpc\":\"2.0\",\"id\":3,\"result\":{}}")
                .exits(3)
                .out())
        .contains("e164.validate (HTTP http://127.0.0.1:", "result.valid is missing");
    String error =
        "{\"jsonrpc\":\"2.0\",\"id\":4,\"error\":{\"code\":1,\"message\":\"still busy\"}}";
    assertThat(overHttp("shutdown", 200, error).exits(0).err())
        .contains("shutdown at http://", "still busy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"id\":{\"a\":1}", "\"id\":true", "\"id\":1,\"params\":\"x\""})
  void theServerRefusesAnIdOrParamsOfTheWrongType(String members) {
    AdapterServer server =
        new AdapterServer(new Reference(CurrentSuite.load()), new PrintWriter(new StringWriter()));
    assertThat(server.respond("{\"jsonrpc\":\"2.0\",\"method\":\"reset\"," + members + "}"))
        .contains("-32600");
  }

  @Test
  void serveKeepsToJsonRpc() {
    AdapterServer server =
        new AdapterServer(new Reference(CurrentSuite.load()), new PrintWriter(new StringWriter()));
    String notification = "{\"jsonrpc\":\"2.0\",\"method\":\"reset\"}";
    assertThat(server.respond(notification)).isEmpty();
    assertThat(
            server.respond(
                "[" + notification + ",{\"jsonrpc\":\"2.0\",\"id\":7,\"method\":\"reset\"}]"))
        .isEqualTo("[{\"jsonrpc\":\"2.0\",\"id\":7,\"result\":{}}]");
    assertThat(server.respond("{\"id\":1,\"method\":\"reset\"}")).contains("-32600");
  }
}
