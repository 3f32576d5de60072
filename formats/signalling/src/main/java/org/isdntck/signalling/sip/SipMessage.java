package org.isdntck.signalling.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.isdntck.core.BadInput;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.Octets;

/**
 * A SIP message, read once and in full, so that nothing in it can fail later.
 *
 * @param method of the request, or of the one that a response answers
 * @param status 0 for a request
 * @param uri the Request-URI; empty in a response
 * @param headers the values of each header, by its long name in lower case
 */
public record SipMessage(
    String method, int status, String uri, Map<String, List<String>> headers, Octets body) {

  private static final Pattern BRANCH = Pattern.compile("(?i);\\s*branch\\s*=\\s*([^;,\\s]+)");
  private static final Pattern TAG = Pattern.compile("(?i);\\s*tag\\s*=\\s*([^;,\\s]+)");
  private static final Pattern NAME_OR_URI = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|<[^>]*+>");

  /** An INVITE is a call even if its URI breaks the grammar, as with a space in the number. */
  private static final String REQUEST_LINE =
      "(?<method>[A-Z]++) (?<uri>[!-~]++|(?<=INVITE ).{1,2000}?) (?i:SIP)/2\\.0";

  private static final String STATUS_LINE = "SIP/2\\.0 (?<status>[1-6]\\d\\d)\\b[^\\r\\n]*+";
  private static final String START = "(?:" + REQUEST_LINE + "|" + STATUS_LINE + ")\\r?\\n";
  private static final Pattern FIRST_LINE = Pattern.compile("\\s*+" + START);
  private static final Pattern ANY_START = Pattern.compile("(?<![A-Z])" + START);
  private static final Pattern END_OF_HEAD = Pattern.compile("\\r?\\n\\r?\\n");
  private static final Pattern LEADING_NUMBER = Pattern.compile("^\\d{1,18}");
  private static final Pattern RPORT = Pattern.compile("(?i);\\s*rport\\b");
  private static final Pattern SENT_BY_PORT = Pattern.compile("^[^;]*?:\\s*(\\d{1,5})\\s*(?:;|$)");
  private static final Pattern Q850 =
      Pattern.compile("(?i)Q\\.850\\s*;[^,]*?\\bcause\\s*=\\s*(\\d{1,3})");
  private static final int USUAL_PORT = 5060;
  private static final int LAST_PORT = 65_535;

  private static final List<String> MANDATORY = List.of("via", "from", "to", "call-id", "cseq");

  /** Empty if the bytes are no whole message. */
  public static Optional<SipMessage> parse(byte[] bytes) {
    return parseLeniently(new String(bytes, ISO_8859_1))
        .filter(
            message ->
                message.headers.keySet().containsAll(MANDATORY)
                    && SipHeaders.contentLength(message.headers).orElse(0)
                        <= message.body.length());
  }

  /**
   * From text with one character to a byte. It may lack the end of its body, and any header but
   * Call-ID.
   */
  public static Optional<SipMessage> parseLeniently(String text) {
    Matcher firstLine = FIRST_LINE.matcher(text);
    Matcher endOfHead = END_OF_HEAD.matcher(text);
    if (!firstLine.lookingAt() || !endOfHead.find(firstLine.end())) {
      return Optional.empty();
    }
    Map<String, List<String>> headers =
        SipHeaders.read(text.substring(firstLine.end(), endOfHead.start()));
    int room = text.length() - endOfHead.end();
    Octets body =
        Octets.of(
            text.substring(
                    endOfHead.end(),
                    endOfHead.end()
                        + Math.min(room, SipHeaders.contentLength(headers).orElse(room)))
                .getBytes(ISO_8859_1));
    SipMessage message =
        firstLine.group("status") == null
            ? new SipMessage(
                firstLine.group("method"), 0, firstLine.group("uri").strip(), headers, body)
            : new SipMessage(
                SipHeaders.method(headers),
                Integer.parseInt(firstLine.group("status")),
                "",
                headers,
                body);
    return Optional.of(message).filter(read -> !read.callId().isEmpty());
  }

  /** Whether the text starts with the first line of a message. */
  public static boolean startsOne(String text) {
    return !text.isEmpty()
        && text.charAt(0) >= 'A'
        && text.charAt(0) <= 'Z'
        && FIRST_LINE.matcher(text).lookingAt();
  }

  /** Where the next message starts, after a piece of another. */
  public static OptionalInt nextStart(String text) {
    return text.contains("SIP/2.0")
        ? ANY_START.matcher(text).results().mapToInt(MatchResult::start).findFirst()
        : OptionalInt.empty();
  }

  /** The length of the message that starts a stream, once all its headers have come. */
  public static OptionalInt lengthIn(String stream) {
    Matcher endOfHead = END_OF_HEAD.matcher(stream);
    return endOfHead.find()
        ? OptionalInt.of(
            endOfHead.end()
                + SipHeaders.contentLength(SipHeaders.read(stream.substring(0, endOfHead.start())))
                    .orElse(0))
        : OptionalInt.empty();
  }

  /** Whether it is an INVITE outside any dialog. */
  public boolean startsACall() {
    return is("INVITE") && tag("to").isEmpty();
  }

  /** The tag of its From or To header. One in the URI or the display name is none. */
  public Optional<String> tag(String header) {
    return TAG.matcher(NAME_OR_URI.matcher(header(header)).replaceAll(""))
        .results()
        .findFirst()
        .map(tag -> tag.group(1));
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

  /** The ISUP message in its body (RFC 3204), if there is one. */
  public Optional<Octets> isup() {
    return part("application/isup");
  }

  public Optional<Sdp> sdp() {
    return part("application/sdp").map(part -> Sdp.parse(new String(part.bytes(), ISO_8859_1)));
  }

  /** The items of a header that holds a list of tokens, in lower case. */
  public List<String> tokens(String name) {
    return all(name).stream()
        .flatMap(value -> Stream.of(value.split(",", -1)))
        .map(token -> token.strip().toLowerCase(Locale.ROOT))
        .filter(token -> !token.isEmpty())
        .toList();
  }

  /** The number that a header starts with, as CSeq, RSeq and Retry-After do. */
  public OptionalLong number(String name) {
    return LEADING_NUMBER
        .matcher(header(name))
        .results()
        .mapToLong(found -> Long.parseLong(found.group()))
        .findFirst();
  }

  /** Where its responses go over UDP (RFC 3261, 18.2.2, and RFC 3581). */
  public int responsePort(int sourcePort) {
    String via = header("via").split(",", -1)[0];
    if (RPORT.matcher(via).find()) {
      return sourcePort;
    }
    return SENT_BY_PORT
        .matcher(via)
        .results()
        .findFirst()
        .map(port -> Integer.parseInt(port.group(1)))
        .filter(port -> port > 0 && port <= LAST_PORT)
        .orElse(USUAL_PORT);
  }

  /** The Q.850 cause in its REL, or else in its Reason header (RFC 3326). */
  public Optional<Integer> cause() {
    Optional<Integer> inHeader =
        all("reason").stream()
            .flatMap(reason -> Q850.matcher(reason).results())
            .findFirst()
            .map(cause -> Integer.valueOf(cause.group(1)));
    return decodedIsup().flatMap(IsupMessage::cause).or(() -> inHeader);
  }

  /** Empty if it has no ISUP, or none that can be read. */
  public Optional<IsupMessage> decodedIsup() {
    try {
      return isup().flatMap(IsupMessage::decode);
    } catch (BadInput damaged) {
      return Optional.empty();
    }
  }

  private Optional<Octets> part(String type) {
    MimeTokenStream parts = new MimeTokenStream();
    try {
      parts.parseHeadless(new ByteArrayInputStream(body.bytes()), header("content-type"));
      for (EntityState state = parts.getState();
          state != EntityState.T_END_OF_STREAM;
          state = parts.next()) {
        if (state == EntityState.T_BODY
            && parts.getBodyDescriptor().getMimeType().equalsIgnoreCase(type)) {
          return Optional.of(Octets.of(parts.getInputStream().readAllBytes()));
        }
      }
      return Optional.empty();
    } catch (IOException | MimeException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }
}
