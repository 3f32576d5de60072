package org.isdntck.reports.folder;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.util.OpenSSHPublicKeyUtil;
import org.bouncycastle.crypto.util.PublicKeyFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemWriter;
import org.isdntck.core.BadInput;
import org.isdntck.core.Sha256;
import org.jspecify.annotations.Nullable;

/** A public key that checks a manifest's signature. */
public final class VerifyingKey {
  private static final int MIN_RSA_BITS = 2048;
  private static final Pattern OPEN_SSH = Pattern.compile("(?:ssh|ecdsa)-[\\w-]+ (\\S+)");
  private static final byte DER_SEQUENCE = 0x30;

  private final AsymmetricKeyParameter key;
  private final Scheme scheme;
  private final @Nullable String subject;

  VerifyingKey(AsymmetricKeyParameter key, Scheme scheme, @Nullable String subject) {
    this.key = key;
    this.scheme = scheme;
    this.subject = subject;
  }

  /** Reads a public key in PEM or OpenSSH's format, or an X.509 certificate in PEM or DER. */
  public static VerifyingKey read(Path path) throws IOException {
    KeyFile file = new KeyFile(path);
    try {
      Matcher openSsh = OPEN_SSH.matcher(file.text());
      if (openSsh.lookingAt()) {
        AsymmetricKeyParameter key =
            OpenSSHPublicKeyUtil.parsePublicKey(Base64.getDecoder().decode(openSsh.group(1)));
        return new VerifyingKey(key, Scheme.of(key, file), null);
      }
      boolean der = file.bytes().length > 0 && file.bytes()[0] == DER_SEQUENCE;
      for (Object object :
          der ? List.<Object>of(new X509CertificateHolder(file.bytes())) : file.objects()) {
        if (object instanceof X509CertificateHolder certificate) {
          return of(
              certificate.getSubjectPublicKeyInfo(), certificate.getSubject().toString(), file);
        }
        if (object instanceof SubjectPublicKeyInfo info) {
          return of(info, null, file);
        }
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw file.damaged(e);
    }
    throw file.refusal(
        "holds no public key and no certificate; a private key gives its public one with: openssl"
            + " pkey -in KEY -pubout");
  }

  private static VerifyingKey of(SubjectPublicKeyInfo info, @Nullable String subject, KeyFile file)
      throws IOException {
    file.refusePss(info.getAlgorithm());
    AsymmetricKeyParameter key = PublicKeyFactory.createKey(info);
    return new VerifyingKey(key, Scheme.of(key, file), subject);
  }

  /** Whom the certificate names, if the key came in one. */
  public Optional<String> subject() {
    return Optional.ofNullable(subject);
  }

  /** Why others could make this key's signatures, if they could. */
  public Optional<String> weakness() {
    return key instanceof RSAKeyParameters rsa && rsa.getModulus().bitLength() < MIN_RSA_BITS
        ? Optional.of(
            "an RSA key of "
                + rsa.getModulus().bitLength()
                + " bits is too short to trust; the least is "
                + MIN_RSA_BITS)
        : Optional.empty();
  }

  String pem() throws IOException {
    StringWriter text = new StringWriter();
    try (PemWriter pem = new PemWriter(text)) {
      pem.writeObject(
          new PemObject(
              "PUBLIC KEY",
              SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(key).getEncoded()));
    }
    return text.toString();
  }

  boolean verifies(byte[] message, byte[] signature) {
    return scheme.over(message, key).verifySignature(signature);
  }

  /** The SHA-256 of its DER form, as from: openssl pkey -pubin -outform DER | sha256sum. */
  public String fingerprint() throws IOException {
    return "SHA-256 "
        + Sha256.of(SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(key).getEncoded());
  }
}
