package org.pinfold.handoff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Names;
import org.pinfold.platform.Refusal;
import org.pinfold.project.Application;
import org.pinfold.project.Client;
import org.pinfold.project.Project;

/**
 * What a handoff asks of the person: to sign in to an application, or with a hash, to sign.
 *
 * @param clientId the client that the application is, if any
 * @param description the opener's own words, which nobody has checked
 * @param hash in hex, as the opener wrote it
 */
public record Ask(
    String application,
    @Nullable String clientId,
    @Nullable String description,
    @Nullable String hash) {
  private static final int MAX_DESCRIPTION_LENGTH = 500;
  private static final int MAX_HASH_BYTES = 64;

  /** In the name of that application, or without one in the project's. */
  public static Ask toSignIn(Project project, @Nullable Application application) {
    return new Ask(
        application == null ? project.name() : application.name(),
        application instanceof Client client ? client.id() : null,
        null,
        null);
  }

  /** The same with the description and hash that the request may have. */
  public static Ask read(Project project, @Nullable Application application, Fields body) {
    Ask named = toSignIn(project, application);
    Optional<String> hash = body.optionalText("hash");
    if (hash.isPresent() && body.hex("hash").length > MAX_HASH_BYTES) {
      throw Refusal.ofField("hash", "must be at most " + MAX_HASH_BYTES + " bytes long");
    }
    return new Ask(
        named.application(),
        named.clientId(),
        body.optionalText("description")
            .flatMap(text -> Names.clean("description", text, MAX_DESCRIPTION_LENGTH))
            .orElse(null),
        hash.orElse(null));
  }
}
