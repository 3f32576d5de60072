package org.isdntck.cli;

import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.concurrent.Callable;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.isdntck.core.BadInput;
import org.isdntck.core.suite.Suite;
import org.isdntck.faults.Mutants;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.isdntck.runner.adapter.AdapterServer;
import org.isdntck.runner.adapter.HttpTransport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Serve the reference as an adapter, on standard input and output or over HTTP.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  isdn-tck run --adapter-cmd \"./isdn-tck serve --fault E164-3.3-max/one-more\""
    })
final class ServeCommand implements Callable<Integer> {
  private static final String PASSWORD = "ISDN_TCK_KEYSTORE_PASSWORD";
  private static final int MAX_PORT = 65_535;
  private final Terminal terminal;

  @Option(
      names = "--http",
      paramLabel = "PORT",
      description =
          "Listen on this loopback port; 0 picks a free one. If "
              + HttpTransport.TOKEN
              + " is set, requests must bear it.")
  @Nullable Integer port;

  @Option(
      names = "--keystore",
      paramLabel = "FILE",
      description =
          "Speak HTTPS with the key in this PKCS #12 file, whose password is in " + PASSWORD + ".")
  @Nullable Path keystore;

  @Option(
      names = "--fault",
      paramLabel = "NAME",
      description =
          "Serve one of the wrong or right products of selftest, in place of the reference."
              + " 'selftest --list' names them.")
  @Nullable String fault;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Suite suite = CurrentSuite.load();
    AdapterServer server =
        new AdapterServer(
            fault == null ? new Reference(suite) : new Mutants(suite).named(fault), terminal.err());
    if (port == null) {
      if (keystore != null) {
        throw new BadInput("--keystore goes with --http");
      }
      server.serve(System.in, terminal.rawOut());
      return 0;
    }
    if (port < 0 || port > MAX_PORT) {
      throw new BadInput("--http must be a port from 0 to " + MAX_PORT);
    }
    try {
      InetSocketAddress address =
          server
              .listen(
                  port, System.getenv(HttpTransport.TOKEN), keystore == null ? null : tls(keystore))
              .getAddress();
      terminal.say(
          "listening on "
              + (keystore == null ? "http" : "https")
              + "://"
              + address.getAddress().getHostAddress()
              + ":"
              + address.getPort()
              + "/");
    } catch (BindException e) {
      throw new BadInput("--http " + port + ": " + e.getMessage(), e);
    }
    Thread.currentThread().join();
    return 0;
  }

  private static SSLContext tls(Path file) {
    char[] password = orEmpty(System.getenv(PASSWORD)).toCharArray();
    try {
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(KeyStore.getInstance(file.toFile(), password), password);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInput(
          file + ": cannot open it with the password in " + PASSWORD + " (" + e.getMessage() + ")",
          e);
    }
  }
}
