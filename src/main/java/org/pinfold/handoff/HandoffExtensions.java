package org.pinfold.handoff;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Keeps a handoff while its person is away being verified. */
@Stateless
public class HandoffExtensions {
  @Inject Handoffs handoffs;
  @Inject Clock clock;

  /** Returns where the person then goes on, if the handoff belongs to a sign-in page. */
  public Optional<String> holdForVerification(Project project, Bearer accessId, Duration away) {
    Optional<Handoff> handoff = handoffs.lockAlive(project, accessId.hash());
    handoff.ifPresent(found -> found.keepUntil(clock.instant().plus(away).plus(Handoff.LIFETIME)));
    return handoff.flatMap(Handoff::resumeUrl);
  }
}
