package org.pinfold.handoff;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.UUID;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * Lets a device end the sign-in that it completed. Its token is sealed and not stored, so that a
 * sign-in pays nothing for it, and needs no PIN, since it can only take access away.
 */
@Stateless
public class RemoteLogouts {
  /** The session with this ID is to end, with everything that was granted in it. */
  public record Requested(UUID sessionId) {}

  @Inject Handoffs handoffs;
  @Inject Vault vault;
  @Inject Event<Requested> requested;

  public Bearer token(Project project, Handoff handoff, Handoff.Completion completion) {
    return Bearer.of(vault.sealText(handoff.id() + " " + completion.id(), sealContext(project)));
  }

  /** May be repeated. The handoff's lock makes it wait for a browser that is just collecting. */
  public void logOut(Project project, byte[] token) {
    String[] ids =
        vault
            .tryOpen(token, sealContext(project))
            .map(plain -> new String(plain, UTF_8).split(" ", 2))
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.FORBIDDEN,
                        "This is no logout token that this project has issued."));
    UUID completion = UUID.fromString(ids[1]);
    handoffs.lock(UUID.fromString(ids[0])).ifPresent(handoff -> handoff.withdraw(completion));
    requested.fire(new Requested(completion));
  }

  private static String sealContext(Project project) {
    return "logout token/" + project.id();
  }
}
