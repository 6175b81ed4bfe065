package org.pinfold.admin.identities;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.admin.access.AdminAudit;
import org.pinfold.identity.Identities;
import org.pinfold.identity.IdentityDocument;

/** Creates identity documents for an operator. */
@Stateless
public class IdentityAdmin {
  @Inject Identities identities;
  @Inject AdminAudit audit;

  public IdentityDocument create(String name) {
    IdentityDocument document = identities.create(name);
    audit.recordForServer("Created the identity document " + document.cid());
    return document;
  }
}
