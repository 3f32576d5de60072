package org.isdntck.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isdntck.api.Claims;
import org.isdntck.cases.imported.ImportedCases;
import org.isdntck.core.BadInput;
import org.isdntck.core.Texts;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.record.Laboratory;
import org.isdntck.core.record.RunRecord;
import org.isdntck.core.shape.Cells;
import org.isdntck.core.suite.FeatureText;
import org.isdntck.core.suite.Suite;
import org.isdntck.inputs.Mapping;
import org.isdntck.inputs.Reading;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TextFiles;
import org.isdntck.live.config.ConfigFile;
import org.isdntck.live.config.ConfigPlanner;
import org.isdntck.live.config.SwitchConfig;
import org.isdntck.runner.Campaign;
import org.jspecify.annotations.Nullable;

/**
 * The user's files of a run, each with its path in the report folder. A run and its replay build
 * their campaign from these alike.
 */
public record RunInputs(
    @Nullable String picsPath,
    @Nullable Path pics,
    Map<String, Path> data,
    @Nullable String livePath,
    @Nullable Path live) {
  public static RunInputs fromUser(@Nullable Path pics, List<Path> files, @Nullable Path live)
      throws IOException {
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
        data,
        live == null
            ? null
            : "switch/configuration." + (TableFile.isWorkbook(live) ? "xlsx" : "json"),
        live);
  }

  /** The copies in a report folder. A record that names anything else is refused. */
  public static RunInputs fromFolder(Path folder, RunRecord.Settings settings) {
    Map<String, Path> data = new LinkedHashMap<>();
    settings.data().forEach(path -> data.put(path, inside(folder, path)));
    return new RunInputs(
        settings.pics(),
        settings.pics() == null ? null : inside(folder, settings.pics()),
        data,
        settings.live(),
        settings.live() == null ? null : inside(folder, settings.live()));
  }

  private static Path inside(Path folder, String path) {
    if (!path.matches("(data|pics|switch)/[\\w.-]+")
        || !Files.isRegularFile(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInput(RunRecord.FILE + " names " + path + ", which is no file in the folder");
    }
    return folder.resolve(path);
  }

  public List<String> dataPaths() {
    return List.copyOf(data.keySet());
  }

  public Map<String, byte[]> evidence() throws IOException {
    Map<String, byte[]> copies = new LinkedHashMap<>();
    if (pics != null && picsPath != null) {
      copies.put(picsPath, Files.readAllBytes(pics));
    }
    if (live != null && livePath != null) {
      copies.put(livePath, Files.readAllBytes(live));
    }
    for (Map.Entry<String, Path> file : data.entrySet()) {
      copies.put(file.getKey(), Files.readAllBytes(file.getValue()));
    }
    return copies;
  }

  /** Reads the files, and reports all their problems in one go. */
  public Campaign campaign(Suite suite, RunRecord.Settings settings, Consumer<String> notes)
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
      features.addAll(
          ImportedCases.read(
              suite,
              data,
              Reading.of(settings.table(), new Mapping(settings.map())),
              settings.acceptance(),
              notes));
    }
    return new Campaign(suite, settings).withFeatures(features).withPics(statement(suite, notes));
  }

  /** A live run leaves out the roles that its trunks and lines cannot show. */
  private Campaign.@Nullable Pics statement(Suite suite, Consumer<String> notes)
      throws IOException {
    Campaign.Pics stated = pics == null ? null : new PicsForm(suite.catalogue()).read(pics);
    if (live == null) {
      return stated;
    }
    SwitchConfig config = ConfigFile.read(live);
    stated =
        requireNonNullElse(
            stated, new Campaign.Pics(config.product(), config.claims(), config.profiles()));
    stated.profiles().forEach(suite.catalogue()::profile);
    Claims shown = ConfigPlanner.narrowed(suite, stated.claims(), config.roles());
    leftOut(stated.claims(), shown).ifPresent(notes);
    return stated.withClaims(shown);
  }

  /** A note on the claims that calls cannot test, if there are any. */
  public static Optional<String> leftOut(Claims stated, Claims shown) {
    List<String> lost =
        ClaimNames.of(stated).stream()
            .filter(claim -> !ClaimNames.of(shown).contains(claim))
            .sorted()
            .toList();
    return lost.isEmpty()
        ? Optional.empty()
        : Optional.of("these calls cannot test, and so leave out: " + Texts.few(lost, 12));
  }

  /**
   * The test configuration, as of the product that the run is about; null unless the run is live.
   */
  public @Nullable SwitchConfig liveConfig(Suite suite) throws IOException {
    if (live == null) {
      return null;
    }
    Campaign.Pics stated = requireNonNull(statement(suite, note -> {}));
    return ConfigFile.read(live).withProduct(stated.product(), stated.claims());
  }

  /** What the PICS states of the laboratory, with these items in the place of its own. */
  public @Nullable Laboratory laboratory(Suite suite, Map<String, String> items)
      throws IOException {
    items.keySet().stream()
        .filter(item -> !Laboratory.items().contains(item))
        .findFirst()
        .ifPresent(
            item -> {
              throw new BadInput(
                  "--lab: '" + item + "' is not one of " + String.join(", ", Laboratory.items()));
            });
    Laboratory stated =
        pics == null ? null : new PicsForm(suite.catalogue()).read(pics).laboratory();
    Map<String, String> all = new HashMap<>(stated == null ? Map.of() : Cells.row(stated));
    all.putAll(items);
    return Laboratory.of(all);
  }
}
