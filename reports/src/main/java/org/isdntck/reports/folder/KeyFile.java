package org.isdntck.reports.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemReader;
import org.isdntck.core.BadInput;

/** A file that holds a key or a certificate, however it was saved. */
final class KeyFile {
  static final int MAX_BYTES = 1 << 16;

  private final Path file;
  private final byte[] bytes;
  private final String text;

  KeyFile(Path file) throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > MAX_BYTES) {
      throw new BadInput(file + ": is a folder, or too large to be a key");
    }
    this.file = file;
    bytes = Files.readAllBytes(file);
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setByteArray(bytes)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      String charset = requireNonNullElse(in.getBOMCharsetName(), ISO_8859_1.name());
      // A key that was pasted from a mail or a YAML file is indented.
      text =
          new String(in.readAllBytes(), charset).lines().map(String::strip).collect(joining("\n"));
    }
  }

  byte[] bytes() {
    return bytes;
  }

  String text() {
    return text;
  }

  /** What its PEM blocks hold, in Bouncy Castle's types. */
  List<Object> objects() throws IOException {
    List<Object> objects = new ArrayList<>();
    try (PEMParser pem = new PEMParser(new StringReader(text))) {
      for (Object object = pem.readObject(); object != null; object = pem.readObject()) {
        objects.add(object);
      }
    }
    return objects;
  }

  /** The content of its first PEM block. */
  byte[] firstBlock() throws IOException {
    try (PemReader pem = new PemReader(new StringReader(text))) {
      PemObject block = pem.readPemObject();
      return block == null ? new byte[0] : block.getContent();
    }
  }

  /** Such a key may not make the kind of RSA signature that reports have. */
  void refusePss(AlgorithmIdentifier algorithm) {
    if (algorithm.getAlgorithm().equals(PKCSObjectIdentifiers.id_RSASSA_PSS)) {
      throw refusal("is a key for RSA-PSS only; " + Scheme.ADVICE);
    }
  }

  BadInput refusal(String why) {
    return new BadInput(file + ": " + why);
  }

  BadInput damaged(Exception cause) {
    return new BadInput(
        file + ": is damaged, or holds a kind of key that cannot be read; " + Scheme.ADVICE, cause);
  }
}
