package org.pinfold.directory.roster;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one row of a roster says.
 *
 * @param userId in canonical form; in a refused row, as the file has it
 * @param problem why the row is refused, if it is
 */
record Entry(
    int row,
    String userId,
    @Nullable String firstName,
    List<String> groups,
    @Nullable String problem) {

  static Entry refused(int row, String typedUserId, String problem) {
    return new Entry(row, Cells.shortened(typedUserId), null, List.of(), problem);
  }

  /** Roughly, in characters. */
  int size() {
    return 100 + userId.length() + groups.stream().mapToInt(group -> 20 + group.length()).sum();
  }
}
