package org.isdntck.core.suite;

import java.util.ArrayList;
import java.util.List;
import org.isdntck.api.Role;
import org.isdntck.core.protocol.Need;
import org.isdntck.core.record.Level;

/** One row of the catalogue. */
public record Requirement(
    String id, Level level, List<String> roles, List<Need> needs, String text) {
  /** "E.172". */
  public String recommendation() {
    return id.charAt(0) + "." + id.substring(1, id.indexOf('-'));
  }

  /** The second part of the id: "T6", "8.2", "FEA". */
  private String section() {
    return id.split("-", -1)[1];
  }

  /** "Table 6", "8.2", "Annex B". */
  public String clause() {
    String section = section();
    if (section.equals("FEA")) {
      return "6.9";
    }
    if (section.equals("F6")) {
      return "Figures 6-3 to 6-8";
    }
    return switch (section.charAt(0)) {
      case 'T' -> "Table " + section.substring(1).replace('.', '-').replace("C1", "C-1");
      case 'F' -> "Figure " + section.substring(1).replace('.', '-');
      case 'A', 'B', 'C' -> "Annex " + section;
      default -> section;
    };
  }

  /** The roles that it binds; a rule on whole calls binds every entity. */
  private Need roleNeed() {
    return roles.contains("call")
        ? Need.of(Role.FE1, Role.FE2, Role.FE3, Role.FE4, Role.FE5)
        : new Need(roles.stream().map(role -> "role:" + role).toList());
  }

  /** All that a product must claim for this to apply. */
  public List<Need> allNeeds() {
    List<Need> all = new ArrayList<>(List.of(roleNeed()));
    if (level == Level.OPTION) {
      all.add(Need.option(id));
    }
    all.addAll(needs);
    return all;
  }
}
