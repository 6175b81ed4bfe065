package org.pinfold.audit;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.platform.audit.AuditEvent;

/**
 * Which of a project's entries are wanted. Null leaves a condition out.
 *
 * @param from inclusive
 * @param to exclusive
 */
public record AuditFilter(
    String projectId,
    List<AuditEvent.Kind> kinds,
    @Nullable UserId userId,
    @Nullable String actor,
    @Nullable Instant from,
    @Nullable Instant to) {
  public static final List<AuditEvent.Kind> ALL_KINDS = List.of(AuditEvent.Kind.values());

  public static AuditFilter about(User user, List<AuditEvent.Kind> kinds) {
    return new AuditFilter(user.projectId(), kinds, user.userId(), null, null, null);
  }
}
