package org.pinfold.admin.authorities;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.directory.Devices;

/** The devices that still depend on a set of authorities. */
@Stateless
public class AuthoritySetDevices {
  private static final int BATCH = 200;

  public record DeviceOnSet(
      long id,
      String projectId,
      String userId,
      String name,
      String curve,
      @Nullable Long lastUsedAt) {}

  @PersistenceContext EntityManager em;
  @Inject Devices devices;

  public long count(String set) {
    return em.createQuery(
            "select count(d) from Device d where d.mpin.authorities = :set and d.state = :active",
            Long.class)
        .setParameter("set", set)
        .setParameter("active", Device.State.ACTIVE)
        .getSingleResult();
  }

  public List<DeviceOnSet> list(String set, long after, int limit) {
    return active(set, after, limit).stream()
        .map(
            device ->
                new DeviceOnSet(
                    device.id(),
                    device.owner().projectId(),
                    device.owner().userId().text(),
                    device.name(),
                    device.mpin().curve().name(),
                    device.lastUsedAt().map(Instant::getEpochSecond).orElse(null)))
        .toList();
  }

  /** Revokes as many as one short transaction should, and says whether there were any. */
  public boolean revokeSome(String set) {
    List<Device> batch = active(set, 0, BATCH);
    batch.forEach(device -> devices.revoke(device.owner(), device.id()));
    return !batch.isEmpty();
  }

  private List<Device> active(String set, long after, int limit) {
    return em.createQuery(
            """
            select d from Device d join fetch d.owner
            where d.mpin.authorities = :set and d.state = :active and d.id > :after order by d.id""",
            Device.class)
        .setParameter("set", set)
        .setParameter("active", Device.State.ACTIVE)
        .setParameter("after", after)
        .setMaxResults(limit)
        .getResultList();
  }
}
