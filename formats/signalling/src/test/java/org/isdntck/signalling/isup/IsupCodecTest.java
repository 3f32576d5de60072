package org.isdntck.signalling.isup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.isdntck.api.e172.Bearer;
import org.isdntck.api.e172.Category;
import org.isdntck.api.e172.Iam;
import org.isdntck.api.e172.Preference;
import org.isdntck.api.e172.Tmr;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Defaults;
import org.junit.jupiter.api.Test;

class IsupCodecTest {
  private static Iam random(Random dice) {
    String digits =
        dice.ints(1 + dice.nextInt(15), 0, 10).mapToObj(Integer::toString).collect(joining());
    return new Iam(
        digits,
        null,
        false,
        dice.nextBoolean() ? null : digits.substring(digits.length() / 2),
        Category.values()[dice.nextInt(3)],
        Tmr.values()[dice.nextInt(3)],
        dice.nextInt(5) == 0 ? null : Bearer.values()[dice.nextInt(4)],
        Preference.values()[dice.nextInt(3)],
        dice.nextInt(3),
        dice.nextBoolean(),
        null);
  }

  @Test
  void anIamHasTheOctetsOfQ763() {
    Iam iam =
        new Iam(
            "442079460123",
            null,
            false,
            "12025550123",
            Category.PAYPHONE,
            Tmr.AUDIO,
            Bearer.AUDIO,
            Preference.REQUIRED,
            1,
            true,
            null);
    assertThat(IamCodes.encode(iam, false).encode().hex())
        .isEqualTo(
            "01 11 a001 0f 03 02 0a 08 0410 440297641032 0a08 8413 212055052103 1d03 9090a3 00"
                .replace(" ", ""));
    assertThat(IsupMessage.release(34).encode().hex()).isEqualTo("0c02000283a2");
  }

  @Test
  void everyIamSurvivesItsOctets() {
    Random dice = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Iam iam = random(dice);
      assertThat(
              new InitialAddress(
                      IsupMessage.decode(IamCodes.encode(iam, dice.nextBoolean()).encode())
                          .orElseThrow())
                  .routing())
          .isEqualTo(iam);
    }
  }

  @Test
  void damagedOctetsAreReadOrRefusedAndNothingElse() {
    Random dice = new Random(2);
    int refused = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = IamCodes.encode(random(dice), false).encode().bytes();
      bytes[dice.nextInt(bytes.length)] = (byte) dice.nextInt();
      try {
        IsupMessage.decode(Octets.of(Arrays.copyOf(bytes, dice.nextInt(bytes.length + 8))))
            .filter(message -> message.type() == MessageType.IAM)
            .ifPresent(message -> new InitialAddress(message).routing());
      } catch (BadInput damaged) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 19_000);
  }

  @Test
  void twoChannelsAreNotTheBearerOfOne() {
    IsupMessage one =
        IamCodes.encode(
            Defaults.iam("442079460010", Tmr.UNRESTRICTED_64K, Preference.PREFERRED), false);
    IsupMessage two =
        IsupMessage.decode(new Octets(one.encode().hex().replace("1d028890", "1d028891")))
            .orElseThrow();
    assertThat(new InitialAddress(one).routing().usi()).isEqualTo(Bearer.UNRESTRICTED_64K);
    assertThat(new InitialAddress(two).routing().usi()).isNull();
    assertThat(IamCodes.service(new InitialAddress(two).usi())).isNull();
  }
}
