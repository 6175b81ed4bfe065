package org.pinfold.provisioning.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one row of a user file says.
 *
 * @param userId in canonical form; in a refused row, as the file has it
 * @param problem why the row is refused, if it is
 */
record UserRow(
    int row,
    String userId,
    @Nullable String firstName,
    List<String> groups,
    @Nullable String problem) {

  static UserRow refused(int row, String typedUserId, String problem) {
    return new UserRow(row, Cells.shortened(typedUserId), null, List.of(), problem);
  }

  /** Roughly, in characters. */
  int size() {
    return 100 + userId.length() + groups.stream().mapToInt(group -> 20 + group.length()).sum();
  }
}
