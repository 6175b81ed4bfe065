package org.pinfold.admin;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fields;
import org.pinfold.project.Project;
import org.pinfold.project.Projects;
import org.pinfold.project.SigningKey;
import org.pinfold.project.SigningKeys;

/** A project's signing keys. */
@Path("admin/api/projects/{project}/keys")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SigningKeysResource {
  public record KeyView(
      String kid, String purpose, String algorithm, long signsFrom, @Nullable Long publishedUntil) {
    static KeyView of(SigningKey key, Optional<Instant> publishedUntil) {
      return new KeyView(
          key.id(),
          Fields.spelling(key.purpose()),
          key.purpose().algorithm().getName(),
          key.signsFrom().getEpochSecond(),
          publishedUntil.map(Instant::getEpochSecond).orElse(null));
    }
  }

  @Inject Projects projects;
  @Inject SigningKeys keys;
  @Inject Journal journal;
  @Inject Journalled journalled;

  @GET
  @Needs(Rank.READ_ONLY)
  public Listing list(@PathParam("project") String projectId) {
    Project project = projects.get(projectId);
    return new Listing(
        keys.all(project).stream()
            .map(key -> KeyView.of(key, keys.publishedUntil(project, key)))
            .toList());
  }

  @DELETE
  @Path("{kid}")
  @Needs(Rank.OWNER)
  public void withdraw(@PathParam("project") String project, @PathParam("kid") String kid) {
    journalled.withdrawKey(projects.get(project), kid);
  }

  @POST
  @Path("rotation")
  @Needs(Rank.OWNER)
  @Transactional
  public Listing rotate(@PathParam("project") String project, Fields body) {
    Duration delay =
        body.seconds("delaySeconds", Duration.ZERO, Duration.ofDays(7), Duration.ofMinutes(15));
    body.refuseOthers();
    keys.rotate(projects.get(project), delay);
    journal.note(projects.get(project), "Rotated the signing keys");
    return list(project);
  }
}
