package org.pinfold.activation;

import org.jspecify.annotations.Nullable;
import org.pinfold.application.backend.IssuedBy;
import org.pinfold.directory.DeviceNames;
import org.pinfold.directory.UserId;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;

/** Who wants to enrol, on which device, and who verified them. */
public record Applicant(
    UserId userId, String deviceName, @Nullable String firstName, IssuedBy issuedBy) {
  public static final String UNNAMED_DEVICE = DeviceNames.UNNAMED;

  public Applicant(UserId userId, String deviceName, @Nullable String firstName) {
    this(userId, deviceName, firstName, IssuedBy.NOBODY);
  }

  public static Applicant read(Project project, Fields request) {
    return new Applicant(
        UserId.parse(project, request.text("userId")),
        request.optionalName("deviceName").orElse(UNNAMED_DEVICE),
        request.optionalName("firstName").orElse(null));
  }

  public Applicant verifiedBy(IssuedBy issuer) {
    return new Applicant(userId, deviceName, firstName, issuer);
  }

  /** For a request from a stranger, who has no say in what a user is called. */
  public Applicant withoutProfile() {
    return new Applicant(userId, deviceName, null);
  }

  /** The same with a device name that is fit to show to the user before anyone is verified. */
  public Applicant unverified() {
    return new Applicant(userId, DeviceNames.fromStranger(deviceName), null);
  }
}
