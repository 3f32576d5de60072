package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Builds captures of ISUP, octet by octet, for the real tshark to decode. */
final class Captures {
  private static final HexFormat HEX = HexFormat.of();

  /** An IAM that breaks no rule until a test changes it: an international ISDN speech call. */
  static final class Call {
    int satellites;
    boolean echo;
    boolean interworking;
    boolean international = true;
    int preference;
    boolean isdn = true;
    int tmr;
    String called = number(4, "442079460123F");
    String calling = number(4, "12025550123");
    String usi = "8090a3";
    String more = "";

    String octets() {
      String optional =
          (calling.isEmpty() ? "" : "0a" + sized(calling))
              + (usi.isEmpty() ? "" : "1d" + sized(usi))
              + more
              + "00";
      return "01"
          + octet(satellites | (echo ? 0x10 : 0))
          + octet(preference << 6 | (interworking ? 0x08 : 0x20) | (international ? 1 : 0))
          + octet(isdn ? 1 : 0)
          + "0a"
          + octet(tmr)
          + "02"
          + octet(called.length() / 2 + 2)
          + sized(called)
          + optional;
    }
  }

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final boolean sip;
  private int frames;
  private int chunks;
  private int micros = 1000;
  private int circuit = 1;

  Captures(boolean sip) {
    this.sip = sip;
    file.writeBytes(HEX.parseHex("a1b2c3d40002000400000000000000000000ffff00000065"));
  }

  static String iam(Consumer<Call> change) {
    Call call = new Call();
    change.accept(call);
    return call.octets();
  }

  static String octet(int value) {
    return HEX.toHexDigits((byte) value);
  }

  static String sized(String octets) {
    return octet(octets.length() / 2) + octets;
  }

  static String bcd(String digits) {
    return (digits + "0").substring(0, (digits.length() + 1) / 2 * 2).replaceAll("(.)(.)", "$2$1");
  }

  static String number(int nature, String digits) {
    return octet(digits.length() % 2 << 7 | nature) + "10" + bcd(digits);
  }

  /** The Forward GVNS parameter. */
  static String gvns(String provider, String group, String routingNumber) {
    BiFunction<String, Integer, String> lead =
        (digits, extra) ->
            octet(digits.length() % 2 << 7 | extra << 4 | (digits.length() + 1) / 2 + extra);
    return "4c"
        + sized(
            lead.apply(provider, 0)
                + bcd(provider)
                + lead.apply(group, 0)
                + bcd(group)
                + lead.apply(routingNumber, 1)
                + "04"
                + bcd(routingNumber));
  }

  /** One frame between two nodes; over M3UA it bundles all the messages. */
  Captures frame(int from, int to, String... messages) {
    return frame(from, to, 0, 5, messages);
  }

  Captures frame(int from, int to, int network, int user, String... messages) {
    StringBuilder payload =
        new StringBuilder(sip ? "" : "0b590b59" + HEX.toHexDigits(from + to) + "00000000");
    for (String message : messages) {
      payload.append(
          sip
              ? invite(message, Math.min(from, to))
              : chunk(
                  "0101",
                  "0210",
                  HEX.toHexDigits(from)
                      + HEX.toHexDigits(to)
                      + octet(user)
                      + octet(network)
                      + "0000"
                      + circuitOf(message)
                      + (user == 13 ? "0000" : "")
                      + message.replaceFirst(".*:", ""),
                  3));
    }
    return packet(from, to, sip ? "11" : "84", payload.toString());
  }

  private Captures packet(int from, int to, String protocol, String payload) {
    String packet =
        "4500"
            + length(payload, 20)
            + "0000000040"
            + protocol
            + "00000a0000"
            + octet(from)
            + "0a0000"
            + octet(to)
            + payload;
    file.writeBytes(
        HEX.parseHex(
            "00000001"
                + HEX.toHexDigits(++frames * micros)
                + HEX.toHexDigits(packet.length() / 2).repeat(2)
                + packet));
    return this;
  }

  /** A message may start with its own circuit, as in "7:0900". */
  private String circuitOf(String message) {
    int code =
        message.contains(":")
            ? Integer.parseInt(message.substring(0, message.indexOf(':')))
            : circuit;
    return octet(code) + octet(code >> 8);
  }

  /** Gives every frame one time. */
  Captures atOnce() {
    micros = 0;
    return this;
  }

  Captures onCircuit(int code) {
    circuit = code;
    return this;
  }

  /** A Q.931 SETUP over IUA. */
  Captures setup(String elements) {
    return packet(
        7, 1, "84", "26ac26ac0000000800000000" + chunk("0501", "000e", "0802000105" + elements, 1));
  }

  /** One SIGTRAN message with one parameter. */
  Captures sigtran(String kind, String tag, String data, int protocol) {
    return packet(1, 2, "84", "0b590b590000000300000000" + chunk(kind, tag, data, protocol));
  }

  /** A Q.931 SETUP over H.225. */
  Captures h225(String elements) {
    return packet(
        7,
        1,
        "06",
        "c00006b8000000010000000150187fff00000000"
            + "0300"
            + length(elements, 9)
            + "0802000105"
            + elements);
  }

  /** Makes the next frame a repeat of the last, as its transport sees it. */
  Captures again() {
    chunks--;
    return this;
  }

  private static String length(String octets, int header) {
    return HEX.toHexDigits((short) (octets.length() / 2 + header));
  }

  private String chunk(String kind, String tag, String data, int protocol) {
    String parameter = tag + length(data, 4) + data + "00".repeat(-data.length() / 2 & 3);
    String m3ua = "0100" + kind + "0000" + length(parameter, 8) + parameter;
    return "0003"
        + length(m3ua, 16)
        + HEX.toHexDigits(++chunks)
        + "0001"
        + HEX.toHexDigits((short) chunks)
        + HEX.toHexDigits(protocol)
        + m3ua;
  }

  private String invite(String message, int leg) {
    boolean iam = message.startsWith("01");
    chunks += iam ? 1 : 0;
    String head =
        (iam ? "INVITE sip:b@example.com SIP/2.0" : "SIP/2.0 200 OK")
            + "\r\nVia: SIP/2.0/UDP example.com;branch=z9hG4bK"
            + chunks
            + "\r\nCall-ID: "
            + leg
            + "-"
            + chunks
            + "\r\n"
            + "From: <sip:a@example.com>;tag=1\r\n"
            + "To: <sip:b@example.com>\r\n"
            + "CSeq: 1 INVITE\r\n"
            + "Content-Type: application/isup;version=itu-t92+\r\n"
            + "Content-Length: "
            + message.length() / 2
            + "\r\n\r\n";
    String body = HEX.formatHex(head.getBytes(UTF_8)) + message;
    return "13c413c4" + length(body, 8) + "0000" + body;
  }

  byte[] bytes() {
    return file.toByteArray();
  }
}
