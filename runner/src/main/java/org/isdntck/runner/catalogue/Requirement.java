package org.isdntck.runner.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.isdntck.api.internal.ClaimNames;
import org.isdntck.record.Level;

/** One row of the catalogue. Each need is a claim, or several joined by " or ". */
public record Requirement(
    String id, Level level, List<String> roles, List<String> needs, String text) {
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

  /** The need to claim one of its roles; whole calls need any entity. */
  private String roleNeed() {
    return "role:"
        + String.join(
            " or role:",
            roles.contains("call") ? List.of("fe1", "fe2", "fe3", "fe4", "fe5") : roles);
  }

  /** All that a product must claim for this to apply. */
  public List<String> allNeeds() {
    List<String> all = new ArrayList<>(List.of(roleNeed()));
    if (level == Level.OPTION) {
      all.add(ClaimNames.OPTION + id);
    }
    all.addAll(needs);
    return all;
  }
}
