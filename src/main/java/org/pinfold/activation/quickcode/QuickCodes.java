package org.pinfold.activation.quickcode;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.activation.Applicant;
import org.pinfold.activation.Verification;
import org.pinfold.activation.Verifications;
import org.pinfold.directory.Device;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.project.Project;

/**
 * Issues the codes with which a device that has just authenticated lets its owner enrol another.
 */
@Stateless
public class QuickCodes {
  /** A QuickCode, as a device shows it. */
  public record QuickCode(String code, long expireTime, long ttlSeconds) {}

  @Inject Verifications verifications;

  public QuickCode issue(Project project, Device device) {
    if (!project.enrolment().quickCodeEnabled()) {
      throw new Refusal(ErrorCode.FORBIDDEN, "This project does not use QuickCodes.");
    }
    Applicant applicant = new Applicant(device.owner().userId(), Applicant.UNNAMED_DEVICE, null);
    Verifications.Issued issued =
        verifications.issue(
            project,
            applicant,
            Verification.Kind.QUICK_CODE,
            Verification.PendingSignIn.NONE,
            Verifications.QUICK_CODE_LIFETIME);
    issued.verification().vouchedBy(device);
    return new QuickCode(
        issued.code().value(),
        issued.verification().expiresAt().getEpochSecond(),
        Verifications.QUICK_CODE_LIFETIME.toSeconds());
  }
}
