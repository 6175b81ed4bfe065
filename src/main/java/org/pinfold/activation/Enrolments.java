package org.pinfold.activation;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.authority.Authorities;
import org.pinfold.authority.AuthoritySet;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Turns an activation token into a device. A refusal leaves the token as good as it was. */
@Stateless
public class Enrolments {
  /** A new device, and where it fetches the shares of its secret. */
  public record Enrolled(Device device, List<URI> secretUrls) {}

  @Resource SessionContext context;
  @Inject Activations activations;
  @Inject Admission admission;
  @Inject Authorities authorities;
  @Inject Users users;
  @Inject Devices devices;
  @Inject Clock clock;

  /**
   * Enrols with a checked public key. A name from whoever verified the person beats the device's
   * own.
   */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Enrolled enrol(
      Project project,
      UserId userId,
      Bearer token,
      @Nullable String deviceName,
      Curve curve,
      G2 publicKey) {
    AuthoritySet set = readyFor(project, userId, token, curve);
    Device device =
        context
            .getBusinessObject(Enrolments.class)
            .enrolOn(set, project, userId, token, deviceName, curve, publicKey);
    return new Enrolled(
        device,
        authorities.clientSecretUrls(
            set.name(), project.id(), curve, device.mpinId().bytes(), publicKey));
  }

  /**
   * Asks the authorities before the token is used up and outside the transaction, so one that is
   * away costs neither the token nor a connection. Only a good token gets them asked.
   */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public AuthoritySet readyFor(Project project, UserId userId, Bearer token, Curve curve) {
    admission.requireCurve(project, curve);
    if (!activations.isOpen(project, userId, token)) {
      throw Activations.invalidToken();
    }
    return authorities.readyToEnrol(project.id(), curve);
  }

  /** The transaction of an enrolment. Without a public key, the device is a classic one. */
  public Device enrolOn(
      AuthoritySet set,
      Project project,
      UserId userId,
      Bearer token,
      @Nullable String deviceName,
      Curve curve,
      @Nullable G2 publicKey) {
    Activation activation = activations.consume(project, userId, token);
    if (activation.replaces().isEmpty()) {
      admission.require(project, userId);
    }
    User user = users.addAndLock(project, userId);
    activation.replaces().flatMap(devices::find).ifPresent(Device::requireUsable);
    if (user.firstName().isEmpty()) {
      activation.firstName().ifPresent(user::rename);
    }
    G1 identityPoint = curve.mpin().identityPoint(activation.mpinId().bytes(), publicKey);
    String name =
        deviceName != null && activation.deviceName().equals(Applicant.UNNAMED_DEVICE)
            ? deviceName
            : activation.deviceName();
    Device device =
        new Device(
            user,
            activation.mpinId(),
            name,
            new Device.Key(curve, publicKey, identityPoint, set.name()),
            activation.replaces().orElse(null),
            clock.instant());
    devices.add(project, device);
    return device;
  }
}
