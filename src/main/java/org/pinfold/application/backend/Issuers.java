package org.pinfold.application.backend;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.UUID;
import org.pinfold.application.Application;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.Locks;

/** Keeps an issuer that is being deleted from issuing one more credential, which would survive. */
@JoinsTransaction
public class Issuers {
  private static final String LOCK = "issuers";

  @PersistenceContext EntityManager em;

  /** Before issuing. Refuses a token or client that has gone since it was authenticated. */
  public void lockForIssuing(IssuedBy issuer) {
    Locks.shared(em, LOCK);
    String direct = issuer.direct().orElse("");
    if ((direct.startsWith(IssuedBy.TOKEN)
            && em.find(ApiToken.class, UUID.fromString(direct.substring(IssuedBy.TOKEN.length())))
                == null)
        || (direct.startsWith(IssuedBy.CLIENT)
            && em.find(Application.class, direct.substring(IssuedBy.CLIENT.length())) == null)) {
      throw revoked();
    }
  }

  /** Before deleting an issuer. Waits for whatever is being issued. */
  public void lockForDeleting() {
    Locks.exclusive(em, LOCK);
  }

  public static Refusal revoked() {
    return new Refusal(ErrorCode.UNAUTHORIZED, "These credentials have just been revoked.");
  }
}
