package org.pinfold.signin.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.pinfold.directory.User;

/** Sessions that have just been deleted, and the applications that took part in them. */
public record EndedSessions(Set<UUID> ids, List<Participant> participants) {
  /** One application's part in one session. */
  public record Participant(UUID sessionId, String applicationId, User user) {}

  /** Also names a session that may have expired and be gone, since its tokens can outlive it. */
  public EndedSessions including(UUID id) {
    Set<UUID> more = new HashSet<>(ids);
    more.add(id);
    return new EndedSessions(more, participants);
  }
}
