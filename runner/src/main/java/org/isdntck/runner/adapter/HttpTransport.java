package org.isdntck.runner.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.isdntck.core.Texts.orEmpty;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.isdntck.core.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC by POST. It follows no redirect and uses no proxy, so it reaches the given URL alone.
 */
public final class HttpTransport implements Transport {
  /** The environment variable that holds the bearer token. */
  public static final String TOKEN = "ISDN_TCK_TOKEN";

  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

  private static final Pattern PAGE =
      Pattern.compile("(?i)<(?:!doctype\\s+html|html|head|style)\\b");
  private static final Pattern MARKUP =
      Pattern.compile("(?is)<(style|script)\\b.*?(?:</\\1>|\\z)|<[^<>]*+>");

  private static final int MAX_PORT = 65_535;

  private final URL url;
  private final @Nullable String token;
  private final @Nullable SSLSocketFactory sockets;
  private final JsonRpc rpc = new JsonRpc();
  private final int timeoutMillis;

  /** {@code trusted} is a PEM file of certificates to trust in place of the JDK's. */
  public HttpTransport(
      String address, @Nullable String token, @Nullable Path trusted, Duration timeout) {
    this.url = parse(address);
    this.token = token == null || token.isBlank() ? null : token.strip();
    if (this.token != null && !this.token.matches("[!-~]+")) {
      throw new BadInput(TOKEN + " holds a space or a character outside ASCII");
    }
    if (this.token != null
        && url.getProtocol().equals("http")
        && !LOOPBACK.matcher(url.getHost()).matches()) {
      throw new BadInput(TOKEN + " would cross the network unencrypted: use an https URL");
    }
    sockets = trusted == null ? null : trusting(trusted);
    // Only there to free the thread; the session's own limit comes first.
    timeoutMillis = (int) timeout.plus(AdapterSession.START_UP).plusSeconds(1).toMillis();
  }

  private static URL parse(String address) {
    try {
      URI uri = new URI(address);
      // URI knows no host with an underscore, which Docker Compose gives its services.
      String authority = orEmpty(uri.getRawAuthority());
      if (authority.endsWith(":") || authority.matches(".*:\\d{6,}") || uri.getPort() > MAX_PORT) {
        throw new BadInput("--adapter-url has no port from 0 to " + MAX_PORT + " after its colon");
      }
      if ((uri.getHost() == null && !authority.matches("[\\w.-]+(:\\d+)?"))
          || !Set.of("http", "https").contains(orEmpty(uri.getScheme()).toLowerCase(Locale.ROOT))) {
        throw new BadInput("--adapter-url must start with http:// or https:// and name a host");
      }
      if (uri.getUserInfo() != null) {
        throw new BadInput(
            "--adapter-url must hold no user or password: put a bearer token in " + TOKEN);
      }
      return uri.toURL();
    } catch (URISyntaxException | MalformedURLException e) {
      throw new BadInput("--adapter-url is no URL: " + e.getMessage(), e);
    }
  }

  /** The URL for reports, without its query, which may hold a secret. */
  public static String describe(String address) {
    return address.replaceFirst("[?#].*", "");
  }

  private static SSLSocketFactory trusting(Path pem) {
    try (InputStream in = Files.newInputStream(pem)) {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("trusted" + store.size(), certificate);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context.getSocketFactory();
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInput(pem + ": cannot read PEM certificates from it (" + e + ")", e);
    }
  }

  @Override
  public @Nullable Object call(String method, Object params) {
    try {
      HttpURLConnection http = open();
      try (OutputStream body = http.getOutputStream()) {
        body.write(rpc.request(method, params).getBytes(UTF_8));
      }
      int status = http.getResponseCode();
      boolean resultUnused = method.equals("reset") || method.equals("shutdown");
      if (resultUnused
          && status / 100 == 2
          && (status == HttpURLConnection.HTTP_NO_CONTENT || http.getContentLengthLong() == 0)) {
        http.getInputStream().close();
        return null;
      }
      if (status != HttpURLConnection.HTTP_OK) {
        throw refusal(http, status);
      }
      try (InputStream body = http.getInputStream()) {
        byte[] bytes = body.readNBytes(MAX_MESSAGE_BYTES + 1);
        if (bytes.length > MAX_MESSAGE_BYTES) {
          throw JsonRpc.tooLong();
        }
        return rpc.result(withoutToken(new String(bytes, UTF_8)));
      }
    } catch (SSLException e) {
      throw new AdapterFault(
          "TLS failed (to trust a private certificate, give --adapter-ca): " + e.getMessage(),
          true);
    } catch (IOException e) {
      throw new AdapterFault("cannot reach the adapter: " + withoutToken(e.toString()), true);
    }
  }

  private AdapterFault refusal(HttpURLConnection http, int status) throws IOException {
    try (InputStream body = http.getErrorStream()) {
      String said =
          body == null
              ? ""
              : JsonRpc.shorten(
                  withoutToken(
                      words(new String(body.readNBytes(MAX_MESSAGE_BYTES), UTF_8).strip())));
      boolean denied =
          status == HttpURLConnection.HTTP_UNAUTHORIZED
              || status == HttpURLConnection.HTTP_FORBIDDEN;
      return new AdapterFault(
          "the adapter answered HTTP "
              + status
              + (denied ? ": check " + TOKEN : "")
              + (said.isEmpty() ? "" : ": " + said),
          true);
    } finally {
      http.disconnect();
    }
  }

  /**
   * A web framework's error page puts its styles before its message. Other XML may have it in an
   * attribute.
   */
  private static String words(String body) {
    return PAGE.matcher(body).lookingAt()
        ? MARKUP.matcher(body).replaceAll(" ").replaceAll("\\s+", " ").strip()
        : body;
  }

  @Override
  public String address() {
    return describe(url.toString());
  }

  private HttpURLConnection open() throws IOException {
    HttpURLConnection http = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
    if (sockets != null && http instanceof HttpsURLConnection https) {
      https.setSSLSocketFactory(sockets);
    }
    http.setInstanceFollowRedirects(false);
    http.setConnectTimeout(timeoutMillis);
    http.setReadTimeout(timeoutMillis);
    http.setRequestMethod("POST");
    http.setRequestProperty("Content-Type", "application/json");
    http.setRequestProperty("Accept", "application/json");
    if (token != null) {
      http.setRequestProperty("Authorization", "Bearer " + token);
    }
    http.setDoOutput(true);
    return http;
  }

  /** A server may echo the token in an error, and all that it says goes into the report. */
  private String withoutToken(String text) {
    return token == null
        ? text
        : text.replace(token, "[token]").replace(token.replace("/", "\\/"), "[token]");
  }

  static {
    // The JDK would silently send a POST again after a dropped connection, and so hide a crash.
    System.setProperty("sun.net.http.retryPost", "false");
  }
}
