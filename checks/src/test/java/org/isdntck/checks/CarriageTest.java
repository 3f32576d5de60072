package org.isdntck.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isdntck.checks.capture.Boundary;
import org.isdntck.checks.capture.CaptureCheck;
import org.isdntck.signalling.capture.Tshark;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same calls give the same findings however they are carried. */
@Tag("peers")
class CarriageTest {
  private static final List<String> CALLED =
      List.of(
          "+442079460123", "+00442079460124", "+4930231250000000", "+12025550123", "+44207946012X");

  @TempDir Path folder;

  private final Random dice = new Random(28);
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private int frames;

  private String invite(int call) {
    String parts =
        "--b\r\n"
            + "Content-Type: application/sdp\r\n\r\n"
            + "v=0\r\n\r\n"
            + "--b\r\n"
            + "Content-Type: application/pidf+xml\r\n\r\n"
            + "<a/>\r\n"
            + "--b--\r\n";
    String body = dice.nextBoolean() ? parts : "";
    return "INVITE sip:"
        + CALLED.get(call % CALLED.size())
        + "@b.example;user=phone SIP/2.0\r\nVia: SIP/2.0/UDP a.example;branch=z9hG4bK"
        + call
        + "\r\nFrom: <sip:+441632960456@a.example>;tag=1\r\nTo: <sip:b.example>\r\nCall-ID: "
        + call
        + "\r\nCSeq: 1 INVITE\r\n"
        + (body.isEmpty() ? "" : "Content-Type: multipart/mixed;boundary=b\r\n")
        + "Content-Length: "
        + body.length()
        + "\r\n\r\n"
        + body;
  }

  private void packet(int protocol, int id, int fragment, byte[] payload) {
    ByteBuffer frame =
        ByteBuffer.allocate(36 + payload.length)
            .putInt(1)
            .putInt(++frames)
            .putInt(20 + payload.length)
            .putInt(20 + payload.length);
    frame
        .putShort((short) 0x4500)
        .putShort((short) (20 + payload.length))
        .putShort((short) id)
        .putShort((short) fragment)
        .put((byte) 64)
        .put((byte) protocol)
        .putShort((short) 0)
        .putInt(0x0a000001)
        .putInt(0x0a000002);
    file.writeBytes(frame.put(payload).array());
  }

  private void overUdp(List<String> messages, int port) {
    for (String message : messages) {
      byte[] datagram =
          ByteBuffer.allocate(8 + message.length())
              .putShort((short) 40000)
              .putShort((short) port)
              .putShort((short) (8 + message.length()))
              .putShort((short) 0)
              .put(message.getBytes(ISO_8859_1))
              .array();
      int id = frames;
      int cut = dice.nextBoolean() ? 0 : 8 * (1 + dice.nextInt(datagram.length / 8 - 1));
      if (cut > 0) {
        packet(17, id, 0x2000, Arrays.copyOf(datagram, cut));
      }
      packet(17, id, cut / 8, Arrays.copyOfRange(datagram, cut, datagram.length));
    }
  }

  private void overTcp(List<String> messages, int port) {
    String stream =
        messages.stream()
            .map(message -> (dice.nextInt(3) == 0 ? "\r\n\r\n" : "") + message)
            .collect(Collectors.joining());
    int first = -700;
    List<byte[]> segments = new ArrayList<>();
    for (int at = 0, size; at < stream.length(); at += size) {
      size = Math.min(stream.length() - at, 1 + dice.nextInt(700));
      segments.add(segment(port, first + at, 0x18, stream.substring(at, at + size)));
      if (dice.nextInt(6) == 0) {
        segments.add(segments.get(dice.nextInt(segments.size())));
      }
      if (segments.size() > 1 && dice.nextInt(3) == 0) {
        Collections.swap(segments, segments.size() - 1, segments.size() - 2);
      }
    }
    packet(6, 0, 0, segment(port, first - 1, 0x02, ""));
    segments.forEach(segment -> packet(6, frames, 0, segment));
  }

  private static byte[] segment(int port, int sequence, int flags, String data) {
    return ByteBuffer.allocate(20 + data.length())
        .putShort((short) 40000)
        .putShort((short) port)
        .putInt(sequence)
        .putInt(0)
        .put((byte) 0x50)
        .put((byte) flags)
        .putShort((short) 9000)
        .putInt(0)
        .put(data.getBytes(ISO_8859_1))
        .array();
  }

  @Test
  void portTransportSegmentsFragmentsAndOtherPartsChangeNothing() throws IOException {
    for (int round = 0; round < 12; round++) {
      List<String> messages = IntStream.range(0, 20).mapToObj(this::invite).toList();
      int port = List.of(5060, 6060, 80, 53, 2905, 443).get(round / 2);
      Checked done =
          checked(round % 2 == 0 ? () -> overUdp(messages, port) : () -> overTcp(messages, port));
      assertThat(done.out())
          .as("round %d", round)
          .contains("\"checked\":20")
          .doesNotContain("skipped");
      assertThat(
              done.findings().stream()
                  .collect(
                      Collectors.groupingBy(
                          finding -> finding.split(" ", 2)[1], Collectors.counting())))
          .isEqualTo(
              Map.of(
                  "must E164-3.1-country",
                  4L,
                  "must E164-3.3-max",
                  4L,
                  "must E164-3.1-digits",
                  4L));
    }
  }

  private String judged(Runnable carriage) throws IOException {
    return checked(carriage).out();
  }

  private Checked checked(Runnable carriage) throws IOException {
    file.reset();
    file.writeBytes(HexFormat.of().parseHex("a1b2c3d40002000400000000000000000000ffff00000065"));
    carriage.run();
    Path capture = Files.write(folder.resolve("odd.pcap"), file.toByteArray());
    return Checked.of(
        findings ->
            CaptureCheck.run(
                List.of(capture),
                new Tshark("tshark", List.of(), List.of()),
                new CaptureCheck.Options(null, Boundary.UNSTATED, false),
                findings));
  }

  @Test
  void aSegmentFromBeforeTheFirstThatWasSeenIsStillRead() throws IOException {
    String faulty = invite(1);
    assertThat(
            judged(
                () -> {
                  packet(6, 1, 0, segment(5060, faulty.length(), 0x18, invite(0)));
                  packet(6, 2, 0, segment(5060, 0, 0x18, faulty));
                }))
        .contains("\"checked\":2", "E164-3.1-country");
  }

  @Test
  void aLostFirstSegmentIsNamed() throws IOException {
    assertThat(
            judged(
                () -> {
                  packet(6, 1, 0, segment(5060, -1, 0x02, ""));
                  packet(6, 2, 0, segment(5060, 500, 0x18, invite(0)));
                }))
        .contains("a TCP segment before them is missing");
  }

  @Test
  void aWebSocketIsKnownWithoutItsHandshake() throws IOException {
    String faulty = invite(1);
    String frame =
        "\u0081\u00fe"
            + (char) (faulty.length() >> 8)
            + (char) (faulty.length() & 0xff)
            + "\0\0\0\0"
            + faulty;
    assertThat(judged(() -> packet(6, 1, 0, segment(8080, 0, 0x18, frame))))
        .contains("E164-3.1-country");
  }

  @Test
  void aLoneLaterFragmentIsNamed() throws IOException {
    assertThat(
            judged(
                () -> {
                  overUdp(List.of(invite(0)), 5060);
                  packet(17, 999, 10, invite(1).substring(80).getBytes(ISO_8859_1));
                }))
        .contains("whose start is missing");
  }

  /** One DATA chunk; its flags say whether it begins (2) and ends (1) its message. */
  private static byte[] sctp(int number, int flags, String data) {
    return ByteBuffer.allocate(28 + (data.length() + 3) / 4 * 4)
        .putShort((short) 5060)
        .putShort((short) 5060)
        .putInt(7)
        .putInt(0)
        .put((byte) 0)
        .put((byte) flags)
        .putShort((short) (16 + data.length()))
        .putInt(number)
        .putInt(0)
        .putInt(0)
        .put(data.getBytes(ISO_8859_1))
        .array();
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true"})
  void anSctpPacketInFragmentsIsJudgedOrNamed(boolean first, boolean second) throws IOException {
    byte[] whole = sctp(1, 3, invite(1));
    String out =
        judged(
            () -> {
              overUdp(List.of(invite(0)), 5060);
              if (first) {
                packet(132, 999, 0x2000, Arrays.copyOf(whole, 16));
              }
              if (second) {
                packet(132, 999, 2, Arrays.copyOfRange(whole, 16, whole.length));
              }
            });
    assertThat(out.contains("E164-3.1-country")).isEqualTo(first && second);
    assertThat(out.contains("a fragment of an SCTP packet")).isEqualTo(first != second);
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true"})
  void anSctpMessageInChunksIsJudgedOrNamed(boolean first, boolean second) throws IOException {
    String faulty = invite(1);
    String out =
        judged(
            () -> {
              overUdp(List.of(invite(0)), 5060);
              if (first) {
                packet(132, 998, 0, sctp(1, 2, faulty.substring(0, 20)));
              }
              if (second) {
                packet(132, 999, 0, sctp(2, 1, faulty.substring(20)));
                packet(132, 1000, 0, sctp(2, 1, faulty.substring(20)));
              }
            });
    assertThat(out.contains("E164-3.1-country")).as(out).isEqualTo(first && second);
    assertThat(out.contains("skipped")).as(out).isEqualTo(first != second);
  }

  @Test
  void aLoneFragmentIsNotForgottenWhenItsIdComesRoundAgain() throws IOException {
    assertThat(
            judged(
                () -> {
                  packet(132, 5, 0x2000, Arrays.copyOf(sctp(1, 3, invite(1)), 64));
                  packet(132, 5, 0, sctp(2, 3, invite(0)));
                }))
        .contains("\"checked\":1", "a fragment of an SCTP packet");
  }

  /** An I-DATA chunk of RFC 8260: the first or the last of the two pieces of a message. */
  private static byte[] interleaved(int number, int stream, boolean first, String data) {
    return ByteBuffer.allocate(32 + (data.length() + 3) / 4 * 4)
        .putShort((short) 5060)
        .putShort((short) 5060)
        .putInt(7)
        .putInt(0)
        .put((byte) 64)
        .put((byte) (first ? 2 : 1))
        .putShort((short) (20 + data.length()))
        .putInt(number)
        .putInt(stream << 16)
        .putInt(0)
        .putInt(first ? 0 : 1)
        .put(data.getBytes(ISO_8859_1))
        .array();
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 1"})
  void interleavedPiecesAreJudgedOrNamed(boolean complete, int calls) throws IOException {
    List<String> messages = List.of(invite(1), invite(2));
    String out =
        judged(
            () -> {
              overUdp(List.of(invite(0)), 5060);
              for (int piece : complete ? List.of(0, 1, 2, 3) : List.of(1, 2)) {
                String message = messages.get(piece % 2);
                packet(
                    132,
                    900 + piece,
                    0,
                    interleaved(
                        piece + 1,
                        piece % 2,
                        piece < 2,
                        piece < 2 ? message.substring(0, 20) : message.substring(20)));
              }
            });
    assertThat(out).contains("\"checked\":" + calls);
    assertThat(out.contains("skipped")).as(out).isEqualTo(!complete);
  }

  @Test
  void noOddInviteHidesAFaultyNumber() throws IOException {
    String diverted =
        "Diversion: <tel:+441632960001>, <tel:+00441632960002>, <tel:+441632960003>\r\nCSeq";
    String asserted = "P-Asserted-Identity: <tel:+00441632960456>\r\nCSeq";
    for (List<String> messages :
        List.of(
            List.of(invite(1).replaceFirst(" SIP/2.0", " sip/2.0")),
            List.of(invite(1).replaceFirst(" ", "  ")),
            List.of(invite(0).replace("CSeq", diverted)),
            List.of(
                invite(0).replace("CSeq", asserted), invite(0).replace("CSeq: 1", "CSeq: 2")))) {
      assertThat(judged(() -> overUdp(messages, 5060)))
          .as("%s", messages)
          .contains("E164-3.1-country");
    }
  }

  @Test
  void aCaptureOfOnlyAnAnswerSaysWhyNothingWasJudged() throws IOException {
    String answer = answer(7);
    assertThat(checked(() -> overUdp(List.of(answer), 5060)).refused())
        .contains("1 call not judged", "whose start is not in the capture");
  }

  @Test
  void anAnswerAtAnotherAddressIsNoFurtherCall() throws IOException {
    String answer = answer(0);
    assertThat(
            judged(
                () -> {
                  overUdp(List.of(invite(0)), 5060);
                  overUdp(List.of(answer), 5860);
                }))
        .contains("\"checked\":1")
        .doesNotContain("whose start");
  }

  @Test
  void anAnswerWithNoInviteIsACallThatIsNotJudged() throws IOException {
    String answer = answer(7);
    assertThat(judged(() -> overUdp(List.of(invite(0), answer, answer), 5060)))
        .contains("1 answer of calls whose start is not in the capture");
  }

  private String answer(int call) {
    return invite(call).replaceFirst("INVITE .*", "SIP/2.0 200 OK");
  }
}
