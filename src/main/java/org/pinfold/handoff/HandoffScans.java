package org.pinfold.handoff;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import org.pinfold.directory.UserId;
import org.pinfold.project.Project;

/**
 * What a phone says about a handoff before any PIN. Each call answers with nothing for a handoff
 * that is not open, and does not refuse, so that a wrong access number stays counted.
 */
@Stateless
public class HandoffScans {
  @Inject Handoffs handoffs;
  @Inject AccessNumbers numbers;
  @Inject HandoffPolicy policy;
  @Inject Clock clock;

  public Optional<Handoff> scan(Project project, Wid wid) {
    return change(project, wid, handoff -> handoff.scan(clock.instant()));
  }

  public Optional<Handoff> identify(Project project, Wid wid, UserId userId) {
    return change(project, wid, handoff -> handoff.identify(userId, clock.instant()));
  }

  public Optional<Handoff> decline(Project project, Wid wid) {
    return change(project, wid, Handoff::decline);
  }

  private Optional<Handoff> change(Project project, Wid wid, Consumer<Handoff> change) {
    project.phone().requireCrossDevice();
    Optional<Handoff> handoff =
        numbers.resolve(project, wid, null).flatMap(hash -> handoffs.lockOpen(project, hash));
    handoff.ifPresent(open -> policy.requireCrossDevice(project, open.request()));
    handoff.ifPresent(change);
    return handoff;
  }
}
