package org.pinfold.authentication.mpin;

import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.handoff.AccessNumbers;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.Handoffs;
import org.pinfold.handoff.push.PushAddresses;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.project.Project;

/** Decides whether a device may complete a handoff, before its PIN is tested and so at no cost. */
@JoinsTransaction
public class Approvals {
  /** The handoff that the device may complete, or the verdict that says why there is none. */
  public sealed interface Result {}

  @SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
  public record Allowed(byte[] accessIdHash) implements Result {}

  public record Denied(Verdict verdict) implements Result {}

  @Inject Handoffs handoffs;
  @Inject AccessNumbers numbers;
  @Inject PushAddresses pushAddresses;

  public Result check(Project project, Device device, @Nullable Approval approval) {
    byte[] hash =
        approval == null ? null : numbers.resolve(project, approval.wid(), device).orElse(null);
    if (approval == null || hash == null) {
      return new Denied(Verdict.DEAD_HANDOFF);
    }
    Integer given = approval.matchNumber();
    Handoff handoff =
        (given == null ? handoffs.findOpen(project, hash) : handoffs.lockOpen(project, hash))
            .filter(open -> open.canBeSignedInBy(device))
            .orElse(null);
    if (handoff == null) {
      return new Denied(Verdict.DEAD_HANDOFF);
    }
    Integer shown = handoff.matchNumber().orElse(null);
    if (shown == null || shown.equals(given)) {
      return new Allowed(hash);
    }
    if (given != null) {
      handoff.decline();
      return new Denied(Verdict.WRONG_MATCH);
    }
    // MIRACL's SDKs have no way to send the number.
    return pushAddresses.takesWebPush(device) ? new Denied(Verdict.WRONG_MATCH) : new Allowed(hash);
  }
}
