package org.pinfold.admin.projects;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.pinfold.admin.diagnosis.Diagnosis.Finding;
import org.pinfold.authentication.mpin.OlderDevices;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.project.Project;
import org.pinfold.project.settings.EnrolmentSettings;

/** What leaves a project's accounts less safe than they could be, and what to do about each. */
@Stateless
public class SecurityWarnings {
  private static final int MOST_COUNTED = 1000;

  @Inject OlderDevices olderDevices;
  @Inject Caller caller;

  public List<Finding> of(Project project) {
    List<Finding> warnings = new ArrayList<>();
    long exposed = olderDevices.count(project, OlderDevices.Risk.EXPOSED, MOST_COUNTED + 1);
    if (exposed > 0) {
      warnings.add(
          new Finding(
              "EXPOSED_DEVICES",
              "If the token of an older classic app is stolen, its PIN can be guessed through another person’s older device. Exposed apps: %s."
                  .formatted(atMost(exposed)),
              "Have their owners enrol them again and revoke the old enrolments, or clear the next warning."));
      warnings.add(
          new Finding(
              "ORACLE_DEVICES",
              "Older browsers and apps can each test a few PINs for such a token. PIN oracles: %s."
                  .formatted(
                      atMost(
                          olderDevices.count(project, OlderDevices.Risk.ORACLE, MOST_COUNTED + 1))),
              project.settings().renewOlderDevices()
                  ? "Each renews at its next sign-in. Revoke those that stay on the list."
                  : "Turn on “Renew older devices” in the settings, and later revoke those that have not renewed."));
    }
    if (project.settings().classicEnabled()
        && project.enrolment().verificationMethod() == EnrolmentSettings.Method.EMAIL
        && project.enrolment().classicLinkProof() == EnrolmentSettings.AppProof.NETWORK) {
      warnings.add(
          new Finding(
              "CLASSIC_LINK_BY_NETWORK",
              "Someone on a person’s own network can have them mailed a link that activates the stranger’s app.",
              "Unless Milagro’s SDKs must enrol by email, set “An app’s link needs” to the code."));
    }
    if (project.phone().crossDevice() && project.phone().anonymousHandoffs()) {
      warnings.add(
          new Finding(
              "ANONYMOUS_HANDOFFS",
              "Anyone can make a QR code that earns them a person’s JWT if that person approves it.",
              "Unless your own pages open handoffs without a back end, turn off “Handoffs without credentials”."));
    }
    if (caller.knownNetwork().isEmpty()) {
      warnings.add(
          new Finding(
              "UNKNOWN_PROXY",
              "Your request came through a proxy that Pinfold does not trust, so everyone seems to share one IP address. Rate limits hit all of them together, and Milagro’s apps cannot enrol by email.",
              "Name the proxy in PINFOLD_TRUSTED_PROXIES, and have it send X-Forwarded-For."));
    }
    return warnings;
  }

  private static String atMost(long count) {
    return count > MOST_COUNTED ? "more than " + MOST_COUNTED : Long.toString(count);
  }
}
