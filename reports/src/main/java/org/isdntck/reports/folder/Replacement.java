package org.isdntck.reports.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.isdntck.core.Folders;
import org.isdntck.reports.Renderings;

/**
 * Puts a finished draft in the place of a report by renaming alone, which needs no space and works
 * inside a mounted folder. Each stage shows on the disk, so one that a crash interrupts can be
 * settled later.
 */
record Replacement(Path target, Path work) {
  /** The report being written. It is thrown away after a crash. */
  Path draft() {
    return work.resolve("draft");
  }

  /** The earlier report, on its way out. */
  private Path outgoing() {
    return work.resolve("outgoing");
  }

  /** The draft, once the earlier report is wholly out of the way. */
  private Path incoming() {
    return work.resolve("incoming");
  }

  void carryOut() throws IOException {
    try {
      // Allure's results are thousands of files. Should a power cut tear some, the record gives
      // them again.
      Path remade = draft().resolve(Renderings.ALLURE_RESULTS);
      boolean signed = Seal.isSigned(draft());
      Folders.sync(draft(), entry -> signed || !remade.equals(entry.getParent()));
      moveAll(ReportFolder.contents(target), Files.createDirectory(outgoing()));
      Files.move(draft(), incoming(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      settle();
    }
  }

  /** Goes forward if the earlier report is wholly out, and otherwise back. */
  void settle() throws IOException {
    Path winner = Files.exists(incoming()) ? incoming() : outgoing();
    if (Files.exists(winner)) {
      moveAll(Folders.entries(winner), target);
      Folders.syncEntry(target);
    }
    // While the outgoing report exists, the incoming folder must too, or it would be put back.
    Folders.delete(outgoing());
    Folders.delete(incoming());
    Folders.delete(draft());
  }

  private static void moveAll(List<Path> entries, Path folder) throws IOException {
    for (Path entry : entries) {
      Files.move(entry, folder.resolve(entry.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
