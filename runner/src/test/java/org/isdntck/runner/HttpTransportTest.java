package org.isdntck.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.record.RunVerdict;
import org.isdntck.core.shape.Json;
import org.isdntck.runner.adapter.AdapterServer;
import org.isdntck.runner.adapter.AdapterSession;
import org.isdntck.runner.adapter.HttpTransport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpTransportTest {
  private static final String TOKEN = "s3cret-token";
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static RunRecord against(HttpServer server, String scheme, String token, Path trusted) {
    try {
      return Runs.of(
          new AdapterSession(
              () ->
                  new HttpTransport(
                      scheme + "://127.0.0.1:" + server.getAddress().getPort() + "/",
                      token,
                      trusted,
                      PATIENCE),
              PATIENCE),
          "E164-3.3",
          null);
    } finally {
      server.stop(0);
    }
  }

  private static HttpServer reference(SSLContext tls) throws IOException {
    return new AdapterServer(Runs.reference(), new PrintWriter(new StringWriter()))
        .listen(0, TOKEN, tls);
  }

  @Test
  void httpsNeedsTheTokenAndATrustedCertificate(@TempDir Path folder) throws Exception {
    Path store = folder.resolve("key.p12");
    assertThat(
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                    "-genkeypair",
                    "-keyalg",
                    "EC",
                    "-alias",
                    "a",
                    "-dname",
                    "CN=test",
                    "-ext",
                    "san=ip:127.0.0.1",
                    "-storepass",
                    "password",
                    "-keystore",
                    store.toString())
                .start()
                .waitFor())
        .isZero();
    KeyStore keys = KeyStore.getInstance(store.toFile(), "password".toCharArray());
    Path pem =
        Files.writeString(
            folder.resolve("ca.pem"),
            "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder().encodeToString(keys.getCertificate("a").getEncoded())
                + "\n-----END CERTIFICATE-----\n");
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(keys, "password".toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);

    assertThat(against(reference(tls), "https", TOKEN, pem).verdict())
        .isEqualTo(RunVerdict.CONFORMS);
    assertThat(against(reference(tls), "https", "wrong", pem).observations().get(0))
        .contains("HTTP 401", HttpTransport.TOKEN);
    assertThat(against(reference(tls), "https", TOKEN, null).observations().get(0))
        .contains("--adapter-ca");
  }

  private static HttpServer answering(int status, Function<String, String> body, List<String> paths)
      throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          paths.add(exchange.getRequestURI().getPath());
          byte[] bytes =
              body.apply(exchange.getRequestHeaders().getFirst("Authorization")).getBytes(UTF_8);
          exchange.getResponseHeaders().set("Location", "/elsewhere");
          exchange.sendResponseHeaders(status, bytes.length);
          exchange.getResponseBody().write(bytes);
          exchange.close();
        });
    server.start();
    return server;
  }

  @Test
  void aTokenThatIsEchoedStaysOutOfTheRecord() throws IOException {
    RunRecord run =
        against(
            answering(200, header -> "bad header " + header, new ArrayList<>()),
            "http",
            TOKEN,
            null);
    assertThat(Json.line(run)).contains("bad header Bearer [token]").doesNotContain(TOKEN);
  }

  @Test
  void aRedirectIsNotFollowed() throws IOException {
    List<String> paths = new CopyOnWriteArrayList<>();
    assertThat(
            against(answering(307, header -> "moved", paths), "http", TOKEN, null)
                .observations()
                .get(0))
        .contains("HTTP 307");
    assertThat(paths).containsOnly("/");
  }
}
