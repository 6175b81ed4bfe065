package org.pinfold.admin.authorities;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.pinfold.admin.access.AdminAudit;
import org.pinfold.authority.ServedServers;
import org.pinfold.identity.Cid;
import org.pinfold.identity.IdentityDocument;

/** Changes, for an operator, which servers this authority serves. */
@Stateless
public class ServedServerAdmin {
  @Inject ServedServers servers;
  @Inject AdminAudit audit;

  public void add(IdentityDocument server) {
    servers.add(server);
    audit.recordForServer("Began to serve the server " + server.cid());
  }

  public void remove(Cid server) {
    servers.remove(server);
    audit.recordForServer("Stopped serving the server " + server);
  }
}
