package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Optional;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.MPin;
import org.pinfold.mpin.Scalar;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.secret.Vault;

/** Keeps master shares, in either role, and hands out only multiples of them. */
@Stateless
public class MasterShares {
  @PersistenceContext EntityManager em;
  @Inject TimePermits permits;
  @Inject Vault vault;
  @Inject Clock clock;

  @NativeSql("Nodes that are asked at once each offer a share, and all read the one that won")
  public G2 serverSecretShare(ShareOwner owner, AuthorityRequest.ServerSecret request) {
    ShareName share = request.share();
    String id = owner.id(share.path());
    em.createNativeQuery(MasterShare.OFFER)
        .setParameter("id", id)
        .setParameter("project", owner.localProject(share))
        .setParameter("sealed", MasterShare.sealedRandom(id, share.curve(), vault))
        .executeUpdate();
    return share.curve().mpin().serverSecretShare(open(owner, share));
  }

  public G1 clientSecretShare(ShareOwner owner, AuthorityRequest.ClientSecret request) {
    MPin mpin = request.share().curve().mpin();
    return mpin.multiply(
        mpin.identityPointOfDigest(HexFormat.of().parseHex(request.identity())),
        open(owner, request.share()));
  }

  /** A day either way allows for midnight, and for clocks that differ around it. */
  public G1 permitShare(ShareOwner owner, AuthorityRequest.TimePermit request) {
    if (Math.abs(request.date() - AuthorityRequest.TimePermit.dateOf(clock.instant())) > 1) {
      throw new Refusal(ErrorCode.INVALID_TICKET, "Time permits are issued for today only.");
    }
    String id = owner.id(request.path());
    return permits.find(id).orElseGet(() -> issuePermit(id, owner, request));
  }

  public void destroy(ShareOwner owner, AuthorityRequest.Retirement request) {
    String prefix = owner.id(request.set() + "/");
    em.createQuery("delete from MasterShare s where locate(:prefix, s.id) = 1")
        .setParameter("prefix", prefix)
        .executeUpdate();
    permits.deleteStartingWith(prefix);
  }

  private G1 issuePermit(String id, ShareOwner owner, AuthorityRequest.TimePermit request) {
    MPin mpin = request.share().curve().mpin();
    G1 point = mpin.permitPoint(HexFormat.of().parseHex(request.identity()), request.date());
    return permits.record(id, owner, request, mpin.multiply(point, open(owner, request.share())));
  }

  private Scalar open(ShareOwner owner, ShareName share) {
    return Optional.ofNullable(em.find(MasterShare.class, owner.id(share.path())))
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.INVALID_TICKET, "This authority holds no such share. Enrol again."))
        .open(vault);
  }
}
