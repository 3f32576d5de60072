package org.isdntck.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isdntck.reports.folder.Seal;
import org.isdntck.reports.folder.VerifyingKey;
import org.jspecify.annotations.Nullable;

/**
 * What a page says of the folder that holds it.
 *
 * @param signer the fingerprint of the key that signs it, if one does
 * @param verified whether verify wrote it, with a page on what was proved
 */
public record Provenance(@Nullable String signer, boolean verified) {
  public static final String VERIFICATION = "verification.html";

  static Provenance of(Path folder) throws IOException {
    Path key = folder.resolve(Seal.SIGNER);
    return new Provenance(
        Files.exists(key) ? VerifyingKey.read(key).fingerprint() : null,
        Files.exists(folder.resolve(VERIFICATION)));
  }
}
