package org.pinfold.handoff.push;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;
import org.pinfold.directory.MpinDevices;
import org.pinfold.directory.UserId;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.handoff.push.PushAddress.Channel;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/** Keeps each device's push address. */
@Stateless
public class PushAddresses {
  @PersistenceContext EntityManager em;
  @Inject PushServices services;
  @Inject MpinDevices mpinDevices;
  @Inject Vault vault;

  public void subscribe(Project project, Device device, Subscription subscription) {
    if (!services.allow(subscription.endpoint())) {
      throw Refusal.ofField(
          "endpoint",
          "is not at a push service that this server uses. Its operator can add one to PINFOLD_PUSH_SERVICES");
    }
    set(project, device, Channel.WEB_PUSH, subscription.json());
  }

  public void register(Project project, Device device, PushToken token) {
    set(project, device, Channel.WEBHOOK, token.value());
  }

  /** Needs no PIN: whoever knows an M-Pin ID can block its device, which is worse. */
  public void unsubscribe(Project project, MpinId mpinId) {
    find(mpinDevices.lock(project, mpinId).id()).ifPresent(em::remove);
  }

  public boolean takesWebPush(Project project, MpinId mpinId) {
    return takesWebPush(mpinDevices.get(project, mpinId));
  }

  /** Whether this is Pinfold's own authenticator, which can always ask for the match number. */
  public boolean takesWebPush(Device device) {
    return find(device.id()).filter(address -> address.channel() == Channel.WEB_PUSH).isPresent();
  }

  public List<PushAddress> reachable(Project project, UserId userId) {
    return em
        .createQuery(
            """
            select a from PushAddress a join Device d on d.id = a.deviceId join d.owner u
            where u.projectId = :project and u.userId = :user and u.revokedAt is null
              and d.state = :active""",
            PushAddress.class)
        .setParameter("project", project.id())
        .setParameter("user", userId.text())
        .setParameter("active", Device.State.ACTIVE)
        .getResultList()
        .stream()
        .filter(
            address ->
                address.channel() == Channel.WEB_PUSH || project.phone().pushWebhookUrl() != null)
        .toList();
  }

  /** Forgets an address that is gone, unless the device has given a new one meanwhile. */
  public void drop(long deviceId, String gone) {
    Optional.ofNullable(em.find(PushAddress.class, deviceId, LockModeType.PESSIMISTIC_WRITE))
        .filter(address -> address.address(vault).equals(gone))
        .ifPresent(em::remove);
  }

  /** A change of PIN makes a new device, which is still the same phone. */
  public void onReplaced(@Observes Devices.Replaced replaced) {
    long renewed = replaced.renewed().id();
    find(replaced.old().id())
        .filter(old -> find(renewed).isEmpty())
        .ifPresent(
            old -> em.persist(new PushAddress(renewed, old.channel(), old.address(vault), vault)));
  }

  /** The device's lock keeps two first subscriptions from both inserting. */
  private void set(Project project, Device device, Channel channel, String address) {
    em.merge(
        new PushAddress(
            mpinDevices.lock(project, device.mpin().mpinId()).id(), channel, address, vault));
  }

  private Optional<PushAddress> find(long deviceId) {
    return Optional.ofNullable(em.find(PushAddress.class, deviceId));
  }
}
