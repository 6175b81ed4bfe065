package org.pinfold.activation;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.pinfold.authority.Authorities;
import org.pinfold.authority.AuthoritySet;
import org.pinfold.authority.ShareTicket;
import org.pinfold.authority.Tweaks;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.MpinId;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G2;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Turns an activation token into a device. A refusal leaves the token as good as it was. */
@Stateless
public class Enrolments {
  /** A new device, and where it fetches the shares of its secret. */
  public record Enrolled(Device device, List<ShareTicket> shares) {}

  @Resource SessionContext context;
  @Inject Activations activations;
  @Inject Admission admission;
  @Inject Authorities authorities;
  @Inject Tweaks tweaks;
  @Inject Users users;
  @Inject Devices devices;
  @Inject Clock clock;

  /**
   * Enrols with a checked public key. A name from whoever verified the person beats the device's
   * own.
   */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Enrolled enrol(Project project, UserId userId, Bearer token, Newcomer newcomer) {
    AuthoritySet set = readyFor(project, userId, token, newcomer.curve());
    Device device =
        context.getBusinessObject(Enrolments.class).enrolOn(set, project, userId, token, newcomer);
    return new Enrolled(device, authorities.clientSecretTickets(device.identity()));
  }

  /**
   * Asks the authorities before the token is used up and outside the transaction, so one that is
   * away costs neither the token nor a connection. Only a good token gets them asked.
   */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public AuthoritySet readyFor(Project project, UserId userId, Bearer token, Curve curve) {
    admission.requireCurve(project, curve);
    Optional<Device> unfinished = activations.unfinished(project, userId, token);
    AuthoritySet set = authorities.readyToEnrol(project.id(), curve);
    // This server does not see a device fetch its share from a remote second authority.
    if (unfinished
        .map(Device::identity)
        .filter(authorities::fetchedSecondShareRemotely)
        .isPresent()) {
      throw Activations.invalidToken();
    }
    return set;
  }

  /** The transaction of an enrolment. */
  public Device enrolOn(
      AuthoritySet set, Project project, UserId userId, Bearer token, Newcomer newcomer) {
    Activation activation = activations.lock(project, userId, token);
    if (activation.replaces().isEmpty()) {
      admission.require(project, userId);
    }
    User user = users.addAndLock(project, userId);
    activation.voucher().flatMap(devices::find).ifPresent(Device::requireUsable);
    Device.Key key = key(set, activation.mpinId(), newcomer);
    Device device =
        activation.deviceId().isPresent()
            ? repeat(project, activation, key)
            : add(project, user, activation, newcomer, key);
    activations.use(activation, device);
    return device;
  }

  private Device repeat(Project project, Activation activation, Device.Key key) {
    Device device = devices.lock(project, activation.mpinId());
    device.requireUsable();
    if (key.publicKey() == null) {
      throw Activations.invalidToken();
    }
    device.useKey(key);
    return device;
  }

  private Device add(
      Project project, User user, Activation activation, Newcomer newcomer, Device.Key key) {
    if (activation.replaces().isEmpty() && newcomer.supersedes() != null) {
      // After a forgotten PIN the old enrolment must neither linger nor fill the cap.
      devices
          .find(project, newcomer.supersedes().hash())
          .filter(old -> old.owner().id() == user.id())
          .ifPresent(old -> devices.revoke(user, old.id()));
    }
    if (user.firstName().isEmpty()) {
      activation.firstName().ifPresent(user::rename);
    }

    String ownName = newcomer.name();
    String name =
        ownName != null && activation.deviceName().equals(Applicant.UNNAMED_DEVICE)
            ? ownName
            : activation.deviceName();
    Device device =
        new Device(
            user,
            activation.mpinId(),
            name,
            key,
            activation.replaces().orElse(null),
            clock.instant());
    // What a device vouches for goes back to whoever let that device in.
    device.issuedBy(
        activation
            .voucher()
            .flatMap(devices::find)
            .map(Device::issuedBy)
            .orElse(activation.issuedBy()));
    devices.add(project, device, newcomer.replaceOldest());
    return device;
  }

  private Device.Key key(AuthoritySet set, MpinId mpinId, Newcomer newcomer) {
    Curve curve = newcomer.curve();
    G2 publicKey = newcomer.publicKey();
    byte[] digest = mpinId.identityDigest(publicKey);
    return new Device.Key(
        curve,
        publicKey,
        curve.mpin().identityPointOfDigest(digest),
        tweaks.point(curve, digest),
        set.name());
  }
}
