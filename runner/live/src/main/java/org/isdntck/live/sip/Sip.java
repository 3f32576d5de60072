package org.isdntck.live.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.pkts.packet.sip.SipMessage;
import io.pkts.packet.sip.header.SipHeader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.isdntck.core.isup.Octets;
import org.isdntck.inputs.capture.SipHead;

/**
 * A SIP message, read once and in full, so that nothing in it can fail later.
 *
 * @param method of the request, or of the one that a response answers
 * @param status 0 for a request
 * @param uri the Request-URI; empty in a response
 * @param headers the values of each header, by its long name in lower case
 */
public record Sip(
    String method, int status, String uri, Map<String, List<String>> headers, Octets body) {

  private static final Pattern BRANCH = Pattern.compile("(?i);\\s*branch\\s*=\\s*([^;,\\s]+)");
  private static final Pattern USER =
      Pattern.compile("(?i)(?:sips?|tel):(?:\\+|%2b)?([0-9][0-9.()-]*+)(?:[@;>]|$)");

  private static final Pattern FIRST_LINE =
      Pattern.compile(
          "\\s*+(?:[A-Z]++ (?<uri>[!-~]++) SIP/2\\.0|SIP/2\\.0 [1-6]\\d\\d [^\\r\\n]*+)\\r\\n");

  static Optional<Sip> parse(byte[] bytes) {
    // Looked at first, because the library prints a stack trace for a bad one.
    Matcher firstLine = FIRST_LINE.matcher(new String(bytes, ISO_8859_1));
    if (!firstLine.lookingAt()) {
      return Optional.empty();
    }
    try {
      SipMessage message = SipMessage.frame(bytes);
      Map<String, List<String>> headers = new HashMap<>();
      for (SipHeader header : message.getAllHeaders()) {
        String name = header.getName().toString().toLowerCase(Locale.ROOT);
        headers
            .computeIfAbsent(SipHead.longName(name), key -> new ArrayList<>())
            .add(new String(header.getValue().getArray(), ISO_8859_1).strip());
      }
      if (!headers.keySet().containsAll(List.of("via", "from", "to", "call-id", "cseq"))) {
        return Optional.empty();
      }
      Octets body = Octets.of(message.hasContent() ? message.getContent().getArray() : new byte[0]);
      return Optional.of(
          new Sip(
              message.getMethod().toString(),
              message.isResponse() ? message.toResponse().getStatus() : 0,
              message.isResponse() ? "" : firstLine.group("uri"),
              headers,
              body));
    } catch (IOException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  public boolean is(String request) {
    return status == 0 && method.equals(request);
  }

  /** The first value of a header; empty if there is none. */
  public String header(String name) {
    return all(name).stream().findFirst().orElse("");
  }

  public List<String> all(String name) {
    return headers.getOrDefault(name, List.of());
  }

  public String callId() {
    return header("call-id");
  }

  /** What ties a request to its repeats, its CANCEL and its responses. */
  public String transaction() {
    return callId()
        + " "
        + BRANCH
            .matcher(header("via"))
            .results()
            .findFirst()
            .map(branch -> branch.group(1))
            .orElse("");
  }

  /** The telephone number in a URI or an address, in digits alone. */
  public static Optional<String> number(String uri) {
    return USER.matcher(uri).results().findFirst().map(user -> user.group(1).replaceAll("\\D", ""));
  }

  /** The ISUP message in its body (RFC 3204), if there is one. */
  public Optional<Octets> isup() {
    MimeTokenStream parts = new MimeTokenStream();
    try {
      parts.parseHeadless(new ByteArrayInputStream(body.bytes()), header("content-type"));
      for (EntityState state = parts.getState();
          state != EntityState.T_END_OF_STREAM;
          state = parts.next()) {
        if (state == EntityState.T_BODY
            && parts.getBodyDescriptor().getMimeType().equalsIgnoreCase("application/isup")) {
          return Optional.of(Octets.of(parts.getInputStream().readAllBytes()));
        }
      }
      return Optional.empty();
    } catch (IOException | MimeException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }
}
