package org.pinfold.activation.classic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.activation.Verification;
import org.pinfold.directory.Devices;
import org.pinfold.directory.UserId;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.page.Notice;
import org.pinfold.platform.page.Pages;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.settings.EnrolmentSettings;

/** The pages behind a link that was mailed for a classic app. */
@ApplicationScoped
public class AppLinkPages {
  /**
   * What the page asks.
   *
   * @param fields the link's own parameters, and what the person has given so far
   * @param replaces the device that must make room for this one, if any
   */
  public record ConfirmationForm(
      String action,
      Parameters fields,
      boolean needsCode,
      boolean networkWouldDo,
      @Nullable String error,
      @Nullable String replaces) {}

  private static final String CONFIRMATION_CODE = "confirmation_code";

  @Inject Registrations registrations;
  @Inject ClassicEnrolments apps;
  @Inject ProjectUrls urls;
  @Inject Pages pages;

  /** Nothing, if the app no longer waits. */
  public Optional<Response> ask(Project project, Verification link, Parameters query) {
    return registrations
        .waitingFor(project, link)
        .map(
            waiting ->
                show(project, link, waiting, query.without(CONFIRMATION_CODE), null, null).build());
  }

  public Optional<Response> confirm(Project project, Verification link, Parameters form) {
    project.settings().requireClassic();
    Registration waiting = registrations.waitingFor(project, link).orElse(null);
    if (waiting == null) {
      return Optional.empty();
    }
    if (!apps.isHeldByCaller(project, waiting, form.optional(CONFIRMATION_CODE))) {
      String error =
          form.has(CONFIRMATION_CODE)
              ? "That is not the code of the app that this mail was sent for. If you have more than one mail, try the link in another."
              : "Enter the code that the app shows.";
      return Optional.of(
          show(project, link, waiting, form.without(CONFIRMATION_CODE), error, null)
              .status(Response.Status.FORBIDDEN)
              .build());
    }
    try {
      return apps.byLink(
              project, waiting, new Bearer(form.required("code")), form.has("replace_oldest"))
          .map(device -> activated(link));
    } catch (Refusal refusal) {
      String oldest = refusal.context().get(Devices.OLDEST_DEVICE);
      if (oldest == null) {
        throw refusal;
      }
      return Optional.of(
          show(project, link, waiting, form, null, oldest)
              .status(Response.Status.FORBIDDEN)
              .build());
    }
  }

  private Response.ResponseBuilder show(
      Project project,
      Verification link,
      Registration waiting,
      Parameters given,
      @Nullable String error,
      @Nullable String replaces) {
    UserId userId = waiting.applicant().userId();
    // Nothing else is carried along, so that a link cannot be made to answer for its reader.
    Parameters fields =
        Parameters.none()
            .with("user_id", userId)
            .with("code", given.required("code"))
            .with(CONFIRMATION_CODE, given.optional(CONFIRMATION_CODE).orElse(null))
            .with("replace_oldest", replaces == null ? null : "true");
    ConfirmationForm form =
        new ConfirmationForm(
            urls.of(project) + "/verification/link",
            fields,
            replaces == null && apps.needsCode(project, waiting),
            project.enrolment().classicLinkProof() == EnrolmentSettings.AppProof.NETWORK
                && waiting.hasKnownNetwork(),
            error,
            replaces);
    return pages.show(
        "confirmApp",
        Map.of(
            "label",
            project.enrolment().identityTypeLabel(),
            "userId",
            userId.text(),
            "verification",
            link,
            "form",
            form));
  }

  private Response activated(Verification link) {
    return pages
        .message(
            new Notice(
                "Device activated",
                "Go back to the app on “%s” and choose your PIN there. You can close this page."
                    .formatted(link.deviceName())))
        .build();
  }
}
