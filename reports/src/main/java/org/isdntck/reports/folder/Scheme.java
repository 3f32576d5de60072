package org.isdntck.reports.folder;

import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.crypto.Signer;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECKeyParameters;
import org.bouncycastle.crypto.params.ECNamedDomainParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PublicKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.signers.DSADigestSigner;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.Ed25519Signer;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.signers.RSADigestSigner;

/** The kinds of signature, each as openssl makes and checks it. */
enum Scheme {
  ED25519,
  P256,
  RSA;

  static final String ADVICE =
      "use Ed25519, P-256 or RSA, as from: openssl genpkey -algorithm ed25519 -out key.pem";
  static final ECNamedDomainParameters P256_CURVE =
      ECNamedDomainParameters.lookup(SECObjectIdentifiers.secp256r1);

  /** The scheme of a private or public key that came from this file. */
  static Scheme of(AsymmetricKeyParameter key, KeyFile source) {
    if (key instanceof Ed25519PrivateKeyParameters || key instanceof Ed25519PublicKeyParameters) {
      return ED25519;
    }
    if (key instanceof ECKeyParameters curve && P256_CURVE.equals(curve.getParameters())) {
      return P256;
    }
    if (key instanceof RSAKeyParameters) {
      return RSA;
    }
    throw source.refusal("holds another kind of key; " + ADVICE);
  }

  /**
   * A signer that has read the message: to sign with a private key, or to verify with a public one.
   */
  Signer over(byte[] message, AsymmetricKeyParameter key) {
    Signer signer =
        switch (this) {
          case ED25519 -> new Ed25519Signer();
          case P256 ->
              new DSADigestSigner(
                  new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest())), new SHA256Digest());
          case RSA -> new RSADigestSigner(new SHA256Digest());
        };
    signer.init(key.isPrivate(), key);
    signer.update(message, 0, message.length);
    return signer;
  }
}
