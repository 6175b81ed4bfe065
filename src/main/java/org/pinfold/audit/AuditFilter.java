package org.pinfold.audit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.platform.Occurrence;

/**
 * Which of a project's entries are wanted. Null leaves a condition out.
 *
 * @param from inclusive
 * @param to exclusive
 */
public record AuditFilter(
    String projectId,
    List<Occurrence.Kind> kinds,
    @Nullable UserId userId,
    @Nullable String actor,
    @Nullable Instant from,
    @Nullable Instant to) {
  public static final List<Occurrence.Kind> ALL_KINDS = List.of(Occurrence.Kind.values());

  public static AuditFilter about(User user, List<Occurrence.Kind> kinds) {
    return new AuditFilter(user.projectId(), kinds, user.userId(), null, null, null);
  }
}
