package org.isdntck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.cases.FileNames;
import org.isdntck.cases.PicsForm;
import org.isdntck.cases.imported.ImportedCases;
import org.isdntck.core.BadInput;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TextFiles;
import org.isdntck.runner.Campaign;
import org.jspecify.annotations.Nullable;

/**
 * The user's files of a run, each with its path in the report folder. A run and its replay build
 * their campaign from these alike.
 */
record RunInputs(@Nullable String picsPath, @Nullable Path pics, Map<String, Path> data) {
  static RunInputs fromUser(@Nullable Path pics, List<Path> files) {
    Map<String, Path> data = new LinkedHashMap<>();
    for (Path file : files) {
      String name = FileNames.slug(String.valueOf(file.getFileName()));
      String path = "data/" + name;
      for (int copy = 2; data.containsKey(path); copy++) {
        path = "data/" + copy + "-" + name;
      }
      data.put(path, file);
    }
    return new RunInputs(
        pics == null ? null : "pics/" + FileNames.slug(String.valueOf(pics.getFileName())),
        pics,
        data);
  }

  /** The copies in a report folder. A record that names anything else is refused. */
  static RunInputs fromFolder(Path folder, RunRecord.Settings settings) {
    Map<String, Path> data = new LinkedHashMap<>();
    settings.data().forEach(path -> data.put(path, inside(folder, path)));
    return new RunInputs(
        settings.pics(), settings.pics() == null ? null : inside(folder, settings.pics()), data);
  }

  private static Path inside(Path folder, String path) {
    if (!path.matches("(data|pics)/[\\w.-]+")
        || !Files.isRegularFile(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInput(RunRecord.FILE + " names " + path + ", which is no file in the folder");
    }
    return folder.resolve(path);
  }

  List<String> dataPaths() {
    return List.copyOf(data.keySet());
  }

  Map<String, byte[]> evidence() throws IOException {
    Map<String, byte[]> copies = new LinkedHashMap<>();
    if (pics != null && picsPath != null) {
      copies.put(picsPath, Files.readAllBytes(pics));
    }
    for (Map.Entry<String, Path> file : data.entrySet()) {
      copies.put(file.getKey(), Files.readAllBytes(file.getValue()));
    }
    return copies;
  }

  /** Reads the files, and reports all their problems in one go. */
  Campaign campaign(Suite suite, RunRecord.Settings settings, Consumer<String> notes)
      throws IOException {
    for (Path file : Stream.concat(Stream.ofNullable(pics), data.values().stream()).toList()) {
      if (Files.isRegularFile(file)
          && Files.size(file) > 0
          && !TableFile.isWorkbook(file)
          && !TextFiles.charset(file).name().startsWith("UTF")) {
        notes.accept(
            file
                + " is not Unicode, and was read as "
                + TextFiles.charset(file)
                + ": if names look wrong, save it as UTF-8");
      }
    }
    List<FeatureText> features = new ArrayList<>(suite.features());
    if (!data.isEmpty()) {
      features.addAll(ImportedCases.read(suite, data, notes));
    }
    return new Campaign(suite, settings)
        .withFeatures(features)
        .withPics(pics == null ? null : new PicsForm(suite.catalogue()).read(pics));
  }
}
