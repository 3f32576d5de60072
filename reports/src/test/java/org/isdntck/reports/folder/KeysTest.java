package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isdntck.core.BadInput;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys as openssl and ssh-keygen really write them. */
@Tag("peers")
class KeysTest {
  private static final byte[] MESSAGE = "manifest".getBytes(UTF_8);

  @TempDir Path folder;

  private void run(String script) throws Exception {
    Process process =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          openssl genpkey -algorithm ed25519 -out k | openssl pkey -in k -pubout -out p
          openssl genpkey -algorithm ec -pkeyopt ec_paramgen_curve:P-256 -out k | openssl pkey -in k -pubout -out p
          openssl ecparam -name prime256v1 -genkey -out k | openssl req -x509 -key k -subj /CN=Vendor -out p
          openssl genrsa -traditional -out k | openssl rsa -in k -RSAPublicKey_out -out p
          openssl genrsa -out k | openssl req -x509 -key k -subj /CN=Vendor -outform der -out p
          openssl genpkey -algorithm ed25519 -out a; iconv -t UTF-16 a > k | openssl pkey -in a -pubout -out b; sed 's/^/  /; s/$/\\r/' b > p
          ssh-keygen -q -t ed25519 -N '' -f k | cp k.pub p
          ssh-keygen -q -t ecdsa -N '' -f k | cp k.pub p
          ssh-keygen -q -t rsa -N '' -f k | cp k.pub p
          """)
  void aKeySignsWhatItsPublicHalfAloneVerifies(String makeKey, String makePublic) throws Exception {
    run(makeKey + "; " + makePublic);
    SigningKey key = SigningKey.read(folder.resolve("k"));
    byte[] signature = key.sign(MESSAGE);
    Path copy = Files.writeString(folder.resolve("signer.pem"), key.publicHalf().pem());
    for (VerifyingKey half :
        List.of(VerifyingKey.read(folder.resolve("p")), VerifyingKey.read(copy))) {
      assertThat(half.verifies(MESSAGE, signature)).isTrue();
      assertThat(half.verifies(new byte[1], signature)).isFalse();
      assertThat(half.verifies(MESSAGE, Arrays.copyOf(signature, signature.length + 1))).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          openssl genrsa -out k 1024 | 1024 bits is too short
          openssl genrsa -out k 512 | 512 bits is too short
          openssl genpkey -algorithm rsa-pss -out k | RSA-PSS only
          openssl ecparam -name secp384r1 -genkey -out k | another kind of key
          openssl genpkey -algorithm ed25519 -aes256 -pass pass:word -out k | is encrypted
          ssh-keygen -q -t ed25519 -N password -f k | has a passphrase
          openssl genrsa -out a; sed 5d a > k | is damaged
          echo hello > k | no private key
          """)
  void aKeyThatCannotSignIsRefusedWithAWayForward(String make, String why) throws Exception {
    run(make);
    assertThatThrownBy(() -> SigningKey.read(folder.resolve("k")))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(why)
        .hasMessageMatching(".*(openssl|ssh-keygen).*");
  }
}
