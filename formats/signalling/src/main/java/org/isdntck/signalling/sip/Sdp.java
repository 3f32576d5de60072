package org.isdntck.signalling.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The media lines of a session description (RFC 4566). The suite sends no media, so all that it
 * offers and accepts is inactive.
 */
public record Sdp(List<Stream> streams) {
  private static final String AUDIO = "audio";
  private static final String RTP = "RTP/AVP";

  /**
   * One m= line.
   *
   * @param attributes its rtpmap and fmtp attributes, less "a="
   */
  public record Stream(
      String media, boolean open, String protocol, List<String> formats, List<String> attributes) {
    private boolean isAudio() {
      return open && media.equals(AUDIO);
    }

    private Stream accepted() {
      String first = formats.get(0);
      List<String> own =
          attributes.stream()
              .filter(attribute -> attribute.matches("\\w+:" + Pattern.quote(first) + " .*"))
              .toList();
      return new Stream(media, true, protocol, List.of(first), own);
    }

    private Stream declined() {
      return new Stream(media, false, protocol, formats, List.of());
    }
  }

  /** G.711 in both laws. */
  public static Sdp speech() {
    return audio(List.of("8", "0"), List.of("rtpmap:8 PCMA/8000", "rtpmap:0 PCMU/8000"));
  }

  /** A transparent 64 kbit/s channel (RFC 4040). */
  public static Sdp clearMode() {
    return audio(List.of("97"), List.of("rtpmap:97 CLEARMODE/8000"));
  }

  private static Sdp audio(List<String> formats, List<String> attributes) {
    return new Sdp(List.of(new Stream(AUDIO, true, RTP, formats, attributes)));
  }

  static Sdp parse(String text) {
    List<Stream> streams = new ArrayList<>();
    for (String section : text.split("(?m)^(?=m=)", -1)) {
      List<String> lines = section.lines().map(String::strip).toList();
      List<String> words = lines.isEmpty() ? List.of() : List.of(lines.get(0).split(" +", -1));
      if (section.startsWith("m=") && words.size() > 3) {
        List<String> attributes =
            lines.stream()
                .filter(line -> line.matches("a=(rtpmap|fmtp):.*"))
                .map(line -> line.substring(2))
                .toList();
        streams.add(
            new Stream(
                words.get(0).substring(2),
                !words.get(1).equals("0"),
                words.get(2),
                words.subList(3, words.size()),
                attributes));
      }
    }
    return new Sdp(streams);
  }

  /**
   * RFC 3264, 6: a line for each of the offer's, with the first choice of its first audio stream.
   */
  public Sdp answer() {
    List<Stream> answers = new ArrayList<>();
    for (Stream offered : streams) {
      boolean taken = offered.isAudio() && answers.stream().noneMatch(Stream::open);
      answers.add(taken ? offered.accepted() : offered.declined());
    }
    return new Sdp(answers);
  }

  public boolean offersClearMode() {
    return streams.stream()
        .filter(Stream::isAudio)
        .flatMap(stream -> stream.attributes().stream())
        .anyMatch(attribute -> attribute.matches("(?i)rtpmap:\\d+ +(CLEARMODE|X-CCD|CCD)/.*"));
  }

  /** The version must rise whenever the description of a session changes. */
  public String text(String address, int port, int version) {
    String place = (address.contains(":") ? "IN IP6 " : "IN IP4 ") + address;
    List<String> lines =
        new ArrayList<>(
            List.of("v=0", "o=- 1 " + version + " " + place, "s=-", "c=" + place, "t=0 0"));
    for (Stream stream : streams) {
      lines.add(
          "m="
              + stream.media()
              + " "
              + (stream.open() ? port : 0)
              + " "
              + stream.protocol()
              + " "
              + String.join(" ", stream.formats()));
      stream.attributes().forEach(attribute -> lines.add("a=" + attribute));
      if (stream.open()) {
        lines.add("a=inactive");
      }
    }
    return String.join("\r\n", lines) + "\r\n";
  }
}
