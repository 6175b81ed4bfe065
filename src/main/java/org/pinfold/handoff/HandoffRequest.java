package org.pinfold.handoff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.application.Application;
import org.pinfold.application.backend.BackEnd;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.DisplayText;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;

/**
 * What a handoff asks of the person: to sign in to an application, or with a hash, to sign.
 *
 * @param applicationId null where the project itself or an API token asks
 * @param description the opener's own words, which nobody has checked
 * @param hash in hex, as the opener wrote it
 */
public record HandoffRequest(
    String application,
    @Nullable String applicationId,
    @Nullable String description,
    @Nullable String hash) {
  private static final int MAX_DESCRIPTION_LENGTH = 500;
  private static final int MAX_HASH_BYTES = 64;

  /** In the name of that application, or without one in the project's. */
  public static HandoffRequest toSignIn(Project project, @Nullable Application application) {
    return application == null
        ? new HandoffRequest(project.name(), null, null, null)
        : new HandoffRequest(application.name(), application.id(), null, null);
  }

  /** In the name of that back end, or else the project's, with the body's description and hash. */
  public static HandoffRequest read(Project project, @Nullable BackEnd backEnd, Fields body) {

    Optional<String> hash = body.optionalText("hash");
    if (hash.isPresent() && body.hex("hash").length > MAX_HASH_BYTES) {
      throw Refusal.ofField("hash", "must be at most " + MAX_HASH_BYTES + " bytes long");
    }
    return new HandoffRequest(
        backEnd == null ? project.name() : backEnd.name(),
        backEnd instanceof Application application ? application.id() : null,
        body.optionalText("description")
            .flatMap(text -> DisplayText.clean("description", text, MAX_DESCRIPTION_LENGTH))
            .orElse(null),
        hash.orElse(null));
  }
}
