package org.pinfold.project.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import java.util.Optional;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.mail.Mailer;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.settings.EnrolmentSettings;
import org.pinfold.project.settings.ProjectSettings;

/** What every page with a PIN pad tells its script. */
@ApplicationScoped
public class PinPadConfig {
  @Inject ProjectUrls urls;
  @Inject ServerSettings server;
  @Inject Caller caller;
  @Inject Mailer mailer;

  public JsonObjectBuilder of(Project project) {
    ProjectSettings settings = project.settings();
    EnrolmentSettings enrolment = settings.enrolment();
    JsonObjectBuilder about =
        Fields.JSON
            .createObjectBuilder()
            .add("id", project.id())
            .add("name", project.name())
            .add("url", urls.of(project))
            .add("pinLength", settings.pinLength())
            .add("maxAttempts", settings.maxAttempts())
            .add("refuseWeakPins", settings.refuseWeakPins())
            .add("verificationMethod", Fields.jsonName(enrolment.verificationMethod()))
            .add("identityType", Fields.jsonName(enrolment.identityType()))
            .add("identityTypeLabel", enrolment.identityTypeLabel())
            .add("createIdentityText", enrolment.createIdentityText())
            .add("quickCodeEnabled", enrolment.quickCodeEnabled())
            .add("crossDeviceEnabled", settings.phone().crossDevice())
            .add("otpEnabled", settings.phone().otpEnabled());
    Optional.ofNullable(enrolment.verificationUrl())
        .ifPresent(url -> about.add("verificationUrl", url.toString()));
    JsonObjectBuilder data =
        Fields.JSON.createObjectBuilder().add("project", about).add("deviceName", caller.browser());
    return mailer.usesLocalMailbox()
        ? data.add("mailboxUrl", server.baseUrl() + "/demo/mailbox")
        : data;
  }
}
