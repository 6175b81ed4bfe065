package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.MPin;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Vault;

/** Keeps master shares, in either role, and hands out only multiples of them. */
@Stateless
public class MasterShares {
  @PersistenceContext EntityManager em;
  @Inject Permits permits;
  @Inject Vault vault;
  @Inject Clock clock;

  public G2 serverSecretShare(Customer customer, Wanted.ServerSecret wanted) {
    ShareName share = wanted.share();
    String id = customer.id(share.path());
    em.createNativeQuery(MasterShare.OFFER)
        .setParameter("id", id)
        .setParameter("project", customer.localProject(share))
        .setParameter("sealed", MasterShare.sealedRandom(id, share.curve(), vault))
        .executeUpdate();
    return share.curve().mpin().serverSecretShare(open(customer, share));
  }

  public G1 clientSecretShare(Customer customer, Wanted.ClientSecret wanted) {
    MPin mpin = wanted.share().curve().mpin();
    return mpin.multiply(
        mpin.identityPointOfDigest(HexFormat.of().parseHex(wanted.identity())),
        open(customer, wanted.share()));
  }

  /** A day either way allows for midnight, and for clocks that differ around it. */
  public G1 permitShare(Customer customer, Wanted.TimePermit wanted) {
    if (Math.abs(wanted.date() - Wanted.TimePermit.dateOf(clock.instant())) > 1) {
      throw new Refusal(Fault.INVALID_TICKET, "Time permits are issued for today only.");
    }
    String id = customer.id(wanted.path());
    return permits.find(id).orElseGet(() -> issuePermit(id, customer, wanted));
  }

  public void destroy(Customer customer, Wanted.Retirement wanted) {
    for (String table : List.of("master_share", "time_permit")) {
      em.createNativeQuery("delete from " + table + " where starts_with(id, :set)")
          .setParameter("set", customer.id(wanted.set() + "/"))
          .executeUpdate();
    }
  }

  private G1 issuePermit(String id, Customer customer, Wanted.TimePermit wanted) {
    MPin mpin = wanted.share().curve().mpin();
    G1 point = mpin.permitPoint(HexFormat.of().parseHex(wanted.identity()), wanted.date());
    return permits.record(
        id, customer, wanted, mpin.multiply(point, open(customer, wanted.share())));
  }

  private Scalar open(Customer customer, ShareName share) {
    return Optional.ofNullable(em.find(MasterShare.class, customer.id(share.path())))
        .orElseThrow(
            () ->
                new Refusal(
                    Fault.INVALID_TICKET, "This authority holds no such share. Enrol again."))
        .open(vault);
  }
}
