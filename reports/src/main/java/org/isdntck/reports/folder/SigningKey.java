package org.isdntck.reports.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.crypto.CryptoException;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters;
import org.bouncycastle.crypto.util.OpenSSHPrivateKeyUtil;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.bouncycastle.openssl.PEMKeyPair;
import org.isdntck.core.BadInput;

/** A private key that signs manifests. */
public final class SigningKey {
  private final AsymmetricKeyParameter key;
  private final Scheme scheme;

  private SigningKey(AsymmetricKeyParameter key, Scheme scheme) {
    this.key = key;
    this.scheme = scheme;
  }

  /** Reads PKCS #8, PKCS #1, SEC 1 or OpenSSH's format, and refuses a key that proves nothing. */
  public static SigningKey read(Path path) throws IOException {
    KeyFile file = new KeyFile(path);
    if (file.text().contains("ENCRYPTED")) {
      throw file.refusal("the key is encrypted; decrypt it with: openssl pkey -in KEY -out PLAIN");
    }
    AsymmetricKeyParameter key =
        file.text().contains("BEGIN OPENSSH PRIVATE KEY") ? openSsh(file) : pem(file);
    SigningKey signing = new SigningKey(key, Scheme.of(key, file));
    Optional<String> weakness = signing.publicHalf().weakness();
    if (weakness.isPresent()) {
      throw file.refusal(weakness.get() + "; " + Scheme.ADVICE);
    }
    return signing;
  }

  private static AsymmetricKeyParameter openSsh(KeyFile file) {
    try {
      return OpenSSHPrivateKeyUtil.parsePrivateKeyBlob(file.firstBlock());
    } catch (IOException | RuntimeException e) {
      throw file.refusal(
          "is damaged or has a passphrase; take that off a copy with: ssh-keygen -p -N '' -f COPY");
    }
  }

  private static AsymmetricKeyParameter pem(KeyFile file) {
    try {
      for (Object object : file.objects()) {
        Object content = object instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : object;
        if (content instanceof PrivateKeyInfo info) {
          file.refusePss(info.getPrivateKeyAlgorithm());
          return PrivateKeyFactory.createKey(info);
        }
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw file.damaged(e);
    }
    throw file.refusal("holds no private key in PEM; " + Scheme.ADVICE);
  }

  VerifyingKey publicHalf() {
    AsymmetricKeyParameter half =
        switch (scheme) {
          case ED25519 -> ((Ed25519PrivateKeyParameters) key).generatePublicKey();
          case P256 ->
              new ECPublicKeyParameters(
                  Scheme.P256_CURVE.getG().multiply(((ECPrivateKeyParameters) key).getD()),
                  Scheme.P256_CURVE);
          case RSA -> {
            RSAPrivateCrtKeyParameters rsa = (RSAPrivateCrtKeyParameters) key;
            yield new RSAKeyParameters(false, rsa.getModulus(), rsa.getPublicExponent());
          }
        };
    return new VerifyingKey(half, scheme, null);
  }

  byte[] sign(byte[] message) {
    try {
      return scheme.over(message, key).generateSignature();
    } catch (CryptoException e) {
      throw new BadInput("cannot sign with this key: " + e.getMessage(), e);
    }
  }
}
