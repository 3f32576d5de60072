package org.isdntck.cli;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isdntck.core.BadInput;
import org.isdntck.core.shape.Terms;
import org.isdntck.reports.ReportKind;
import org.isdntck.reports.folder.SigningKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which files a report has, and who signs it. */
final class ReportOptions {
  @Option(
      names = "--sign",
      paramLabel = "KEY",
      description =
          "Sign the manifest with this Ed25519, P-256 or RSA private key, in PEM or OpenSSH form.")
  @Nullable Path key;

  @Option(
      names = "--reports",
      paramLabel = "KIND",
      split = ",",
      description = "Any of json, html, pdf, xlsx, allure, junit, markdown. Default: all.")
  List<String> reports = new ArrayList<>();

  Set<ReportKind> kinds() {
    try {
      return reports.isEmpty()
          ? EnumSet.allOf(ReportKind.class)
          : reports.stream().map(name -> Terms.parse(ReportKind.class, name)).collect(toSet());
    } catch (BadInput e) {
      throw new BadInput("--reports: " + e.getMessage(), e);
    }
  }

  @Nullable SigningKey signer() throws IOException {
    return key == null ? null : SigningKey.read(key);
  }
}
