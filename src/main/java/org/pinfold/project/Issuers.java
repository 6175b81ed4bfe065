package org.pinfold.project;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.UUID;
import org.pinfold.platform.Fault;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.platform.Locks;
import org.pinfold.platform.Refusal;

/** Keeps an issuer that is being deleted from issuing one more credential, which would survive. */
@JoinsTransaction
public class Issuers {
  private static final String LOCK = "issuers";

  @PersistenceContext EntityManager em;

  /** Before issuing. Refuses a token or client that has gone since it was authenticated. */
  public void holdForIssuing(IssuedBy issuer) {
    Locks.share(em, LOCK);
    String direct = issuer.direct().orElse("");
    if ((direct.startsWith(IssuedBy.TOKEN)
            && em.find(ApiToken.class, UUID.fromString(direct.substring(IssuedBy.TOKEN.length())))
                == null)
        || (direct.startsWith(IssuedBy.CLIENT)
            && em.find(Client.class, direct.substring(IssuedBy.CLIENT.length())) == null)) {
      throw gone();
    }
  }

  /** Before deleting an issuer. Waits for whatever is being issued. */
  public void holdForDeleting() {
    Locks.hold(em, LOCK);
  }

  public static Refusal gone() {
    return new Refusal(Fault.UNAUTHORIZED, "These credentials have just been revoked.");
  }
}
