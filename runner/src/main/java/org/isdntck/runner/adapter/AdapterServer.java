package org.isdntck.runner.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.isdntck.core.Texts.orEmpty;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import javax.net.ssl.SSLContext;
import org.isdntck.api.Adapter;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Json;
import org.jspecify.annotations.Nullable;

/** Serves a Java adapter over JSON-RPC. */
public final class AdapterServer {
  private static final int PARSE_ERROR = -32700;
  private static final int INVALID_REQUEST = -32600;
  private static final int NO_SUCH_METHOD = -32601;
  private static final int INVALID_PARAMS = -32602;
  private static final int ADAPTER_THREW = -32000;

  private final JavaTransport adapter;
  private final PrintWriter log;
  private boolean shutDown;

  public AdapterServer(Adapter adapter, PrintWriter log) {
    this.adapter = new JavaTransport(adapter);
    this.log = log;
  }

  /** Answers one message a line until {@code shutdown} or the end of the input. */
  public void serve(InputStream in, OutputStream out) throws IOException {
    LineReader requests = new LineReader(in);
    while (!shutDown) {
      String line = requests.read();
      if (line == null) {
        return;
      }
      String response = respond(line);
      out.write((response.isEmpty() ? "" : response + "\n").getBytes(UTF_8));
      out.flush();
    }
  }

  /** Listens on loopback. It outlives {@code shutdown}, so that several runs can use it. */
  public HttpServer listen(int port, @Nullable String token, @Nullable SSLContext tls)
      throws IOException {
    // Without this each small answer waits some 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    HttpServer server =
        tls == null ? HttpServer.create(address, 0) : HttpsServer.create(address, 0);
    if (server instanceof HttpsServer https) {
      https.setHttpsConfigurator(new HttpsConfigurator(tls));
    }
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            handle(exchange, token);
          }
        });
    server.start();
    return server;
  }

  private void handle(HttpExchange exchange, @Nullable String token) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(Transport.MAX_MESSAGE_BYTES + 1);
    byte[] offered =
        orEmpty(exchange.getRequestHeaders().getFirst("Authorization")).getBytes(UTF_8);
    if (token != null
        && !token.isBlank()
        && !MessageDigest.isEqual(offered, ("Bearer " + token.strip()).getBytes(UTF_8))) {
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_UNAUTHORIZED, -1);
    } else if (!exchange.getRequestMethod().equals("POST")) {
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, -1);
    } else if (body.length > Transport.MAX_MESSAGE_BYTES) {
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_ENTITY_TOO_LARGE, -1);
    } else {
      byte[] response = respond(new String(body, UTF_8)).getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(
          response.length == 0 ? HttpURLConnection.HTTP_NO_CONTENT : HttpURLConnection.HTTP_OK,
          response.length == 0 ? -1 : response.length);
      exchange.getResponseBody().write(response);
    }
  }

  /** The response to one message or batch; empty for notifications, which get none. */
  public String respond(String message) {
    Object parsed;
    try {
      parsed = Json.parse(message);
    } catch (BadInput e) {
      return error(null, PARSE_ERROR, e);
    }
    if (parsed instanceof List<?> batch && !batch.isEmpty()) {
      String responses =
          batch.stream()
              .map(this::respondTo)
              .filter(response -> !response.isEmpty())
              .collect(joining(","));
      return responses.isEmpty() ? "" : "[" + responses + "]";
    }
    return respondTo(parsed);
  }

  private String respondTo(@Nullable Object parsed) {
    if (!(parsed instanceof Map<?, ?> request)
        || !(request.get("method") instanceof String method)
        || !"2.0".equals(request.get("jsonrpc"))) {
      return error(
          parsed instanceof Map<?, ?> fields ? fields.get("id") : null,
          INVALID_REQUEST,
          new BadInput("a request is an object with a method and \"jsonrpc\": \"2.0\""));
    }
    if (isStructured(request.get("id")) || request.get("id") instanceof Boolean) {
      return error(null, INVALID_REQUEST, new BadInput("an id is a string, a number or null"));
    }
    if (request.get("params") != null && !isStructured(request.get("params"))) {
      return error(request.get("id"), INVALID_REQUEST, new BadInput("params is an object"));
    }
    String response = call(method, request);
    return request.containsKey("id") ? response : "";
  }

  private static boolean isStructured(@Nullable Object value) {
    return value instanceof Map<?, ?> || value instanceof List<?>;
  }

  private String call(String method, Map<?, ?> request) {
    Object id = request.get("id");
    try {
      shutDown = method.equals("shutdown");
      return response(
          id, "result", adapter.call(method, requireNonNullElse(request.get("params"), Map.of())));
    } catch (BadInput e) {
      return error(id, INVALID_PARAMS, e);
    } catch (NoSuchElementException e) {
      return error(id, NO_SUCH_METHOD, e);
    } catch (AdapterFault e) {
      log.println(adapter.logTail());
      return error(id, ADAPTER_THREW, e);
    }
  }

  private static String error(@Nullable Object id, int code, Exception cause) {
    return response(id, "error", Map.of("code", code, "message", orEmpty(cause.getMessage())));
  }

  private static String response(@Nullable Object id, String kind, @Nullable Object content) {
    Map<String, @Nullable Object> message = new LinkedHashMap<>();
    message.put("jsonrpc", "2.0");
    message.put("id", id);
    message.put(kind, content);
    return Json.line(message);
  }
}
