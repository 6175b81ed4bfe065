package org.pinfold.admin.authorities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.authority.AuthoritySet;
import org.pinfold.authority.AuthoritySetChanges;
import org.pinfold.identity.Cid;
import org.pinfold.identity.PeerUrl;
import org.pinfold.platform.input.Fields;

/** Where a server finds one of its remote authorities. */
@Path("admin/api/authorities/{cid}")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AuthorityAddressResource {
  @Inject AuthoritySetChanges changes;

  @PATCH
  @RequiresRole(Role.ADMINISTRATOR)
  public AuthoritySetsResource.MemberView move(@PathParam("cid") String cid, Fields body) {
    AuthoritySet.Member member =
        new AuthoritySet.Member(Cid.parse(cid), PeerUrl.ofField("url", body.text("url")));
    body.refuseUnknown();
    changes.move(member);
    return AuthoritySetsResource.MemberView.of(member);
  }
}
