package org.isdntck.live.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import org.isdntck.core.BadInput;
import org.isdntck.core.Spelling;
import org.isdntck.core.shape.Json;
import org.isdntck.core.shape.Trees;
import org.isdntck.core.shape.UnknownFields;
import org.isdntck.inputs.TableFile;
import org.isdntck.inputs.TextFiles;

/** Reads and writes a test configuration, as JSON or as a workbook. */
public final class ConfigFile {
  private ConfigFile() {}

  public static SwitchConfig read(Path file) throws IOException {
    return ConfigReview.sound(
        TableFile.isWorkbook(file) ? ConfigWorkbook.read(file) : json(file), file.toString());
  }

  private static SwitchConfig json(Path file) throws IOException {
    String text = TextFiles.read(file);
    try {
      Object tree = Json.parse(text);
      if (tree instanceof Map<?, ?> fields && fields.get("format") instanceof Number format) {
        requireKnown(format.intValue());
      }
      // A misspelt property would leave a trunk plainer than the switch has it.
      UnknownFields.find(
          tree,
          SwitchConfig.class,
          (name, known) -> {
            throw new BadInput(
                "'"
                    + name
                    + "' is no field; the nearest is '"
                    + Spelling.nearest(name, known).orElseThrow()
                    + "'");
          });
      return Trees.read(tree, SwitchConfig.class, "$");
    } catch (BadInput e) {
      throw new BadInput(file + ": " + e.getMessage(), e);
    }
  }

  static void requireKnown(int format) {
    if (format > SwitchConfig.FORMAT) {
      throw new BadInput("has format " + format + ", which needs a newer isdn-tck");
    }
  }

  /** Never replaces a file. */
  public static void write(SwitchConfig config, Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".xlsx")) {
      ConfigWorkbook.write(config, file);
    } else if (!name.endsWith(".json")) {
      throw new BadInput(file + ": the name must end in .xlsx or .json");
    } else if (Files.exists(file)) {
      throw new BadInput(file + ": exists already; choose another name");
    } else {
      Files.writeString(file, Json.indented(config), StandardOpenOption.CREATE_NEW);
    }
  }
}
