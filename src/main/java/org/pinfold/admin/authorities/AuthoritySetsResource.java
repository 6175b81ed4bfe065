package org.pinfold.admin.authorities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Listing;
import org.pinfold.admin.api.Paging;
import org.pinfold.authority.AuthoritySet;
import org.pinfold.authority.AuthoritySetChanges;
import org.pinfold.authority.AuthoritySets;
import org.pinfold.identity.Cid;
import org.pinfold.identity.PeerUrl;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/** A server's sets of authorities. */
@Path("admin/api/authority-sets")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AuthoritySetsResource {
  public record MemberView(String url, String cid) {
    static MemberView of(AuthoritySet.Member member) {
      return new MemberView(member.url().toString(), member.cid().toString());
    }
  }

  public record SetView(
      String name,
      String state,
      boolean builtIn,
      @Nullable MemberView first,
      @Nullable MemberView second,
      long devices,
      long createdAt,
      @Nullable Long retiredAt) {}

  @Inject AuthoritySets sets;
  @Inject AuthoritySetChanges changes;
  @Inject AuthoritySetDevices devices;

  @GET
  @RequiresRole(Role.ADMINISTRATOR)
  public Listing list() {
    List<AuthoritySet> all = sets.all();
    return new Listing(
        IntStream.range(0, all.size()).mapToObj(i -> view(all.get(i), i == 0)).toList());
  }

  @POST
  @RequiresRole(Role.ADMINISTRATOR)
  public Response add(Fields body) {
    AuthoritySet added;
    if (body.flag("builtIn", false)) {
      body.refuseUnknown();
      added = changes.addBuiltIn();
    } else {
      AuthoritySet.Member first = member(body.object("first"));
      AuthoritySet.Member second = member(body.object("second"));
      body.refuseUnknown();
      added = changes.add(first, second);
    }
    return Response.status(Response.Status.CREATED).entity(view(added, true)).build();
  }

  @GET
  @RequiresRole(Role.ADMINISTRATOR)
  @Path("{set}/devices")
  public Paging.Items devices(@PathParam("set") String name, @Context UriInfo uri) {
    Paging paging = Paging.of(uri);
    return paging.page(
        devices.list(sets.get(name).name(), paging.after(), paging.toFetch()),
        AuthoritySetDevices.DeviceOnSet::id,
        device -> device);
  }

  @POST
  @RequiresRole(Role.ADMINISTRATOR)
  @Path("{set}/retirement")
  public SetView retire(@PathParam("set") String name, Fields body) {
    boolean revokeDevices = body.flag("revokeDevices", false);
    body.refuseUnknown();
    long left = devices.count(sets.superseded(name).name());
    if (left > 0 && !revokeDevices) {
      throw new Refusal(
              ErrorCode.CONFLICT,
              "Devices still belong to this set. Wait until they have renewed, or send revokeDevices: true.")
          .with("devices", left);
    }
    boolean more = left > 0;
    while (more) {
      more = devices.revokeSome(name);
    }
    return view(sets.retire(name), false);
  }

  private static AuthoritySet.Member member(Fields fields) {
    AuthoritySet.Member member =
        new AuthoritySet.Member(
            Cid.parse(fields.text("cid")), PeerUrl.ofField("url", fields.text("url")));
    fields.refuseUnknown();
    return member;
  }

  private SetView view(AuthoritySet set, boolean current) {
    return new SetView(
        set.name(),
        current ? "current" : set.retiredAt().isPresent() ? "retired" : "superseded",
        set.isBuiltIn(),
        set.member(1).map(MemberView::of).orElse(null),
        set.member(2).map(MemberView::of).orElse(null),
        devices.count(set.name()),
        set.createdAt().getEpochSecond(),
        set.retiredAt().map(Instant::getEpochSecond).orElse(null));
  }
}
