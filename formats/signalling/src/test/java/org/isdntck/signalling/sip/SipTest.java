package org.isdntck.signalling.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Tmr;
import org.isdntck.signalling.isup.IamCodes;
import org.isdntck.signalling.isup.IsupMessage;
import org.isdntck.signalling.isup.Octets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SipTest {
  private static final Iam IAM =
      new Iam(
          "442079460010",
          null,
          false,
          "12025550123",
          Category.PRIORITY,
          Tmr.SPEECH,
          Bearer.SPEECH,
          Preference.REQUIRED,
          1,
          false,
          null);

  private static Octets invite() {
    return SipDraft.request("INVITE", "sip:+442079460010@127.0.0.1;user=phone")
        .header("Via", "SIP/2.0/UDP 127.0.0.1:1;branch=z9hG4bKx")
        .header("From", "<sip:1@h>;tag=1")
        .header("To", "<sip:2@h>")
        .header("Call-ID", "c")
        .header("CSeq", "1 INVITE")
        .sdp(Sdp.speech().text("127.0.0.1", 4000, 1))
        .isup(IamCodes.encode(IAM, false))
        .done();
  }

  @Test
  void theBinaryPartComesBackWhole() {
    SipMessage sip = SipMessage.parse(invite().bytes()).orElseThrow();
    assertThat(sip.isup()).contains(IamCodes.encode(IAM, false).encode());
    assertThat(SipNumber.digitsIn(sip.uri())).contains("442079460010");
    assertThat(sip.transaction()).isEqualTo("c z9hG4bKx");
  }

  @Test
  void compactHeadersAndABareIsupBodyAreRead() {
    String message =
        "BYE tel:+44-20-7946-0010 SIP/2.0\r\n"
            + "v: SIP/2.0/UDP h;branch=b\r\n"
            + "f: <sip:1@h>\r\n"
            + "t: <sip:2@h>\r\n"
            + "i: c\r\n"
            + "CSeq: 2 BYE\r\n"
            + "c: Application/isup; version=itu-t92+\r\n"
            + "l: 2\r\n\r\n"
            + "\t\0";
    SipMessage sip = SipMessage.parse(message.getBytes(ISO_8859_1)).orElseThrow();
    assertThat(sip.isup()).contains(IsupMessage.answer().encode());
    assertThat(SipNumber.digitsIn(sip.uri())).contains("442079460010");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noBytesCrashOrHangTheReader() {
    Random dice = new Random(3);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = invite().bytes();
      for (int spoilt = dice.nextInt(4); spoilt >= 0; spoilt--) {
        bytes[dice.nextInt(bytes.length)] =
            dice.nextBoolean()
                ? (byte) dice.nextInt()
                : (byte) "\r\n ;,:<>\"=\t".charAt(dice.nextInt(11));
      }
      Optional<SipMessage> sip =
          SipMessage.parse(
              dice.nextBoolean() ? bytes : Arrays.copyOf(bytes, dice.nextInt(bytes.length)));
      sip.ifPresent(
          message ->
              SipDraft.response(
                      message,
                      200,
                      message.transaction() + message.isup() + SipNumber.digitsIn(message.uri()))
                  .done());
      read += sip.isPresent() ? 1 : 0;
    }
    assertThat(read).isBetween(1000, 19_000);
  }

  private static SipMessage invite(String headers) {
    return SipMessage.parse(
            ("INVITE sip:1@h SIP/2.0\r\nf: <sip:2@h>\r\ni: c\r\nCSeq: 1 INVITE\r\n"
                    + headers
                    + "\r\n\r\n")
                .getBytes(ISO_8859_1))
        .orElseThrow();
  }

  @Test
  void viasKeepTheirOrderHoweverTheyAreSpelt() {
    assertThat(invite("t: <sip:1@h>\r\nVia: one\r\nv: two,\r\n three\r\nVIA: four").all("via"))
        .containsExactly("one", "two, three", "four");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<sip:1@h>;TAG=abc | false",
        "sip:1@h ; tag = abc | false",
        "<sip:1@h;x-tag=7> | true",
        "<sip:1@h;tag=7> | true",
        "\";tag=7\" <sip:1@h> | true"
      })
  void onlyTheTagOfTheHeaderItselfMakesADialog(String to, boolean startsACall) {
    assertThat(invite("v: one\r\nt: " + to).startsACall()).isEqualTo(startsACall);
  }
}
