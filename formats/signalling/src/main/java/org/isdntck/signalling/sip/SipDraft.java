package org.isdntck.signalling.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.isdntck.core.Texts.orEmpty;

import java.util.List;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.Octets;
import org.jspecify.annotations.Nullable;

/** A SIP message that is being written. */
public final class SipDraft {
  private static final String BOUNDARY = "isdn-tck-boundary";
  private static final String ISUP_TYPE = "application/ISUP;version=itu-t92+";
  private static final String ISUP_DISPOSITION = "signal;handling=required";

  private final StringBuilder head;
  private @Nullable String sdp;
  private @Nullable IsupMessage isup;

  private SipDraft(String firstLine) {
    head = new StringBuilder(firstLine).append("\r\n");
  }

  public static SipDraft request(String method, String uri) {
    return new SipDraft(method + " " + uri + " SIP/2.0").header("Max-Forwards", "70");
  }

  /** The tag goes on a To header that has none. */
  public static SipDraft response(SipMessage request, int status, String tag) {
    SipDraft response = new SipDraft("SIP/2.0 " + status + " " + phrase(status));
    String to = request.header("to");
    return response
        .headers("Via", request.all("via"))
        .headers("Record-Route", status < 300 ? request.all("record-route") : List.of())
        .header("From", request.header("from"))
        .header("To", request.tag("to").isPresent() || status == 100 ? to : to + ";tag=" + tag)
        .header("Call-ID", request.callId())
        .header("CSeq", request.header("cseq"));
  }

  private static String phrase(int status) {
    return switch (status) {
      case 100 -> "Trying";
      case 180 -> "Ringing";
      case 200 -> "OK";
      case 405 -> "Method Not Allowed";
      case 420 -> "Bad Extension";
      case 480 -> "Temporarily Unavailable";
      case 404 -> "Not Found";
      case 481 -> "Call Does Not Exist";
      case 486 -> "Busy Here";
      case 487 -> "Request Terminated";

      case 503 -> "Service Unavailable";
      default -> "Refused";
    };
  }

  public SipDraft header(String name, String value) {
    head.append(name).append(": ").append(value.replaceAll("[\\r\\n]+", " ")).append("\r\n");
    return this;
  }

  public SipDraft headers(String name, List<String> values) {
    values.forEach(value -> header(name, value));
    return this;
  }

  /** Offers or accepts one stream, to a port on which nothing listens: no media is wanted. */
  public SipDraft sdp(@Nullable String description) {
    sdp = description;
    return this;
  }

  public SipDraft isup(@Nullable IsupMessage message) {
    isup = message;
    return this;
  }

  public Octets done() {
    String body = orEmpty(sdp);
    if (isup != null && sdp != null) {
      header("MIME-Version", "1.0").header("Content-Type", "multipart/mixed;boundary=" + BOUNDARY);
      body =
          part("Content-Type: application/sdp", sdp)
              + part(
                  "Content-Type: " + ISUP_TYPE + "\r\nContent-Disposition: " + ISUP_DISPOSITION,
                  text(isup))
              + "--"
              + BOUNDARY
              + "--\r\n";
    } else if (isup != null) {
      header("Content-Type", ISUP_TYPE).header("Content-Disposition", ISUP_DISPOSITION);
      body = text(isup);
    } else if (sdp != null) {
      header("Content-Type", "application/sdp");
    }
    header("Content-Length", Integer.toString(body.length()));
    return Octets.of((head + "\r\n" + body).getBytes(ISO_8859_1));
  }

  private static String part(String headers, String content) {
    return "--" + BOUNDARY + "\r\n" + headers + "\r\n\r\n" + content + "\r\n";
  }

  private static String text(IsupMessage message) {
    return new String(message.encode().bytes(), ISO_8859_1);
  }
}
