package org.pinfold.admin.keys;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;
import org.pinfold.admin.api.Listing;
import org.pinfold.keys.SigningKey;
import org.pinfold.keys.SigningKeys;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;

/** A project's signing keys. */
@Path("admin/api/projects/{project}/keys")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SigningKeysResource {
  public record KeyView(
      String kid, String purpose, String algorithm, long signsFrom, @Nullable Long publishedUntil) {
    static KeyView of(SigningKey key) {
      return new KeyView(
          key.id(),
          Fields.jsonName(key.purpose()),
          key.purpose().algorithm().getName(),
          key.signsFrom().getEpochSecond(),
          key.publishedUntil().map(Instant::getEpochSecond).orElse(null));
    }
  }

  @Inject Projects projects;
  @Inject SigningKeys keys;
  @Inject KeyAdmin admin;

  @GET
  @RequiresRole(Role.READ_ONLY)
  public Listing list(@PathParam("project") String projectId) {
    Project project = projects.get(projectId);
    return new Listing(keys.all(project).stream().map(KeyView::of).toList());
  }

  @DELETE
  @Path("{kid}")
  @RequiresRole(Role.OWNER)
  public void withdraw(@PathParam("project") String project, @PathParam("kid") String kid) {
    admin.withdrawSigningKey(projects.get(project), kid);
  }

  @POST
  @Path("rotation")
  @RequiresRole(Role.OWNER)
  public Listing rotate(@PathParam("project") String project, Fields body) {
    Duration delay =
        body.seconds("delaySeconds", Duration.ZERO, Duration.ofDays(7), Duration.ofMinutes(15));
    body.refuseUnknown();
    admin.rotateSigningKeys(projects.get(project), delay);
    return list(project);
  }
}
