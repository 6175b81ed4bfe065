package org.pinfold.admin;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.handoff.RemoteLogouts;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Select;
import org.pinfold.project.Project;

/** The live single sign-on sessions, as administrators see and end them. */
@Stateless
public class Sessions {
  private static final String LIVE =
      """
      select s.number, u.user_id, d.name, cast(floor(extract(epoch from s.auth_time)) as bigint) as since,
        cast(floor(extract(epoch from s.expires_at)) as bigint) as until, s.id
      from sso_session s join device d on d.id = s.device_id join app_user u on u.id = d.owner_id
      where s.project_id = :project and s.expires_at > :now""";

  /** {@code sid} is the claim of that name in the session's tokens. */
  public record SessionView(
      long id, String userId, String deviceName, long authTime, long expiresAt, String sid) {}

  @PersistenceContext EntityManager em;
  @Inject Users users;
  @Inject Journal journal;
  @Inject Clock clock;
  @Inject Event<RemoteLogouts.Requested> logout;

  /** Newest first. */
  public List<SessionView> of(Project project, @Nullable UserId userId, long after, int most) {
    return read(
        live(project)
            .and(
                "u.project_id = :project and u.user_id = :user",
                "user",
                userId == null ? null : userId.text())
            .and("s.number < :after", "after", after == 0 ? null : after)
            .within("%s order by s.number desc limit :most")
            .with("most", most));
  }

  public void end(Project project, long id) {
    SessionView session =
        read(live(project).and("s.number = :id", "id", id)).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Fault.NOT_FOUND,
                        "This project has no such session. It may have ended already."));
    logout.fire(new RemoteLogouts.Requested(UUID.fromString(session.sid())));
    journal.note(users.get(project, UserId.stored(session.userId())), "Ended a session");
  }

  private Select live(Project project) {
    return new Select(LIVE).with("project", project.id()).with("now", clock.instant());
  }

  private List<SessionView> read(Select select) {
    return select.list(em, Object[].class).stream()
        .map(
            row ->
                new SessionView(
                    (Long) row[0],
                    (String) row[1],
                    (String) row[2],
                    (Long) row[3],
                    (Long) row[4],
                    row[5].toString()))
        .toList();
  }
}
