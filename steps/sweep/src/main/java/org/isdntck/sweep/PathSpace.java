package org.isdntck.sweep;

import java.util.List;
import java.util.Set;
import org.isdntck.api.Role;
import org.isdntck.api.e172.PlanningRole.NetworkPath;
import org.isdntck.core.protocol.ClaimNames;
import org.isdntck.core.protocol.InterworkingPaths;
import org.isdntck.core.protocol.Operations;
import org.isdntck.core.protocol.Question;

/** The claimed rows of Table C-1, one after another. No other path has a right answer. */
final class PathSpace extends Space {
  private final Factor<NetworkPath> path;

  PathSpace(Set<String> claims) {
    super("paths", Role.PLANNING);
    List<NetworkPath> claimed =
        InterworkingPaths.ROWS.stream()
            .filter(row -> claims.contains(ClaimNames.OPTION + row.requirement()))
            .map(InterworkingPaths.TableRow::path)
            .toList();
    path = factors.of(claimed.isEmpty() ? List.of(InterworkingPaths.ROWS.get(0).path()) : claimed);
  }

  @Override
  Question question(Row row) {
    return Operations.CLASSIFY.with(row.get(path));
  }
}
