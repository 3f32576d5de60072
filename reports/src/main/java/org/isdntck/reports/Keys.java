package org.isdntck.reports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.isdntck.api.internal.BadInput;

/** Ed25519 and RSA keys in PEM, as openssl writes them, and signatures that openssl can check. */
public final class Keys {
  static final int MAX_BYTES = 1 << 16;
  private static final Pattern PEM = Pattern.compile("-----BEGIN ([A-Z ]+)-----([^-]*)-----END");

  /** The fields of PKCS #8 that come before an RSA key: version 0 and the algorithm. */
  private static final String RSA_HEADER = "020100300d06092a864886f70d0101010500";

  private Keys() {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Block(String kind, byte[] der) {}

  private static Block block(Path file, String wanted) throws IOException {
    String text = Files.size(file) > MAX_BYTES ? "" : Files.readString(file, ISO_8859_1);
    if (text.contains("ENCRYPTED")) {
      throw new BadInput(
          file + ": the key is encrypted; decrypt it with: openssl pkey -in KEY -out PLAIN");
    }
    MatchResult block =
        PEM.matcher(text)
            .results()
            .filter(found -> found.group(1).endsWith(wanted))
            .findFirst()
            .orElseThrow(
                () -> new BadInput(file + ": no PEM block \"BEGIN " + wanted + "\" is in it"));
    try {
      return new Block(block.group(1), Base64.getMimeDecoder().decode(block.group(2)));
    } catch (IllegalArgumentException e) {
      throw new BadInput(file + ": its PEM block is damaged", e);
    }
  }

  /** Reads a private key and works out its public half. */
  public static KeyPair readPrivate(Path file) throws IOException {
    Block block = block(file, "PRIVATE KEY");
    PKCS8EncodedKeySpec spec =
        new PKCS8EncodedKeySpec(block.kind().startsWith("RSA") ? pkcs8(block.der()) : block.der());
    try {
      try {
        RSAPrivateCrtKey key =
            (RSAPrivateCrtKey) KeyFactory.getInstance("RSA").generatePrivate(spec);
        return new KeyPair(
            KeyFactory.getInstance("RSA")
                .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent())),
            key);
      } catch (InvalidKeySpecException notRsa) {
        return ed25519(
            ((EdECPrivateKey) KeyFactory.getInstance("Ed25519").generatePrivate(spec))
                .getBytes()
                .orElseThrow());
      }
    } catch (GeneralSecurityException e) {
      throw new BadInput(file + ": not an Ed25519 or RSA private key", e);
    }
  }

  private static byte[] pkcs8(byte[] pkcs1) {
    HexFormat hex = HexFormat.of();
    String body =
        RSA_HEADER + "0482" + hex.toHexDigits((short) pkcs1.length) + hex.formatHex(pkcs1);
    return hex.parseHex("3082" + hex.toHexDigits((short) (body.length() / 2)) + body);
  }

  /**
   * The JDK derives a public key only while it generates a pair, so it is handed the seed as its
   * randomness.
   */
  private static KeyPair ed25519(byte[] seed) throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("Ed25519");
    generator.initialize(
        NamedParameterSpec.ED25519,
        new SecureRandom() {
          @Override
          public void nextBytes(byte[] bytes) {
            System.arraycopy(seed, 0, bytes, 0, bytes.length);
          }
        });
    KeyPair pair = generator.generateKeyPair();
    if (!Arrays.equals(((EdECPrivateKey) pair.getPrivate()).getBytes().orElseThrow(), seed)) {
      throw new IllegalStateException("this JDK cannot derive an Ed25519 public key");
    }
    return pair;
  }

  /** Reads a public key. */
  public static PublicKey readPublic(Path file) throws IOException {
    X509EncodedKeySpec spec = new X509EncodedKeySpec(block(file, "PUBLIC KEY").der());
    try {
      try {
        return KeyFactory.getInstance("RSA").generatePublic(spec);
      } catch (InvalidKeySpecException notRsa) {
        return KeyFactory.getInstance("Ed25519").generatePublic(spec);
      }
    } catch (GeneralSecurityException e) {
      throw new BadInput(file + ": not an Ed25519 or RSA public key", e);
    }
  }

  static String pem(PublicKey key) {
    return "-----BEGIN PUBLIC KEY-----\n"
        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(key.getEncoded())
        + "\n-----END PUBLIC KEY-----\n";
  }

  private static Signature scheme(Key key) throws NoSuchAlgorithmException {
    return Signature.getInstance(key.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "Ed25519");
  }

  static byte[] sign(PrivateKey key, byte[] message) {
    try {
      Signature signature = scheme(key);
      signature.initSign(key);
      signature.update(message);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new BadInput("cannot sign with this key: " + e.getMessage(), e);
    }
  }

  static boolean verifies(PublicKey key, byte[] message, byte[] signed) {
    try {
      Signature signature = scheme(key);
      signature.initVerify(key);
      signature.update(message);
      // Some JDKs ignore bytes after an Ed25519 signature.
      return (key.getAlgorithm().equals("RSA") || signed.length == 64) && signature.verify(signed);
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
