package org.pinfold.authentication.mpin;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.pinfold.directory.Device;
import org.pinfold.directory.credential.Dialect;
import org.pinfold.platform.persistence.DynamicQuery;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.project.Project;

/**
 * The risk that devices from before {@link org.pinfold.authority.Tweaks} still carry.
 *
 * <p>An older Trust-dialect device is checked against the plain S, and an older classic token is
 * s·A less its PIN. Where a project has both on one set of authorities and one curve, the holder of
 * the first can test PINs for a stolen token of the second.
 */
@Stateless
@NativeSql(
    "Shares its condition with the device search, and needs literals to match a partial index")
public class OlderDevices {
  /** The part that a device has in this. */
  public enum Risk {
    /** A classic device whose token, if stolen, can have its PIN tested by an oracle. */
    EXPOSED(Dialect.CLASSIC),
    /** A Trust-dialect device whose verdicts can tell about an exposed one. */
    ORACLE(Dialect.TRUST);

    private final Dialect dialect;

    Risk(Dialect dialect) {
      this.dialect = dialect;
    }

    /** The SQL condition on a row of {@code device}, in the project {@code :project}. */
    public String condition() {
      return """
          %s and exists (select from device where %s
            and authorities = outer_device.authorities and curve = outer_device.curve)"""
          .formatted(candidates(), (this == EXPOSED ? ORACLE : EXPOSED).candidates());
    }

    private String candidates() {
      return "tweak_point is null and state = 'ACTIVE' and dialect = '"
          + dialect
          + "' and owner_id in (select id from app_user where project_id = :project)";
    }
  }

  @PersistenceContext EntityManager em;

  /** How many of the project's devices have that risk, counted up to {@code limit}. */
  public long count(Project project, Risk risk, int limit) {
    return new DynamicQuery("select 1 from device outer_device where " + risk.condition())
        .with("project", project.id())
        .nestedIn("select count(*) from (%s limit :most) found")
        .with("most", limit)
        .list(em, Long.class)
        .get(0);
  }

  /**
   * Whether an older Trust-dialect device could test PINs for a token. That of a revoked or blocked
   * device counts too, since its owner may use the same PIN again.
   */
  public boolean isOracle(Device device) {
    return !new DynamicQuery(
            """
            select id from device where tweak_point is null and dialect = 'CLASSIC'
              and authorities = :set and curve = :curve
              and owner_id in (select id from app_user where project_id = :project) limit 1""")
        .with("project", device.owner().projectId())
        .with("set", device.mpin().authorities())
        .with("curve", device.mpin().curve().name())
        .list(em, Long.class)
        .isEmpty();
  }
}
