package org.pinfold.wire.classic;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.pinfold.authority.Authorities;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** Names every other route. Those under {@code v2} are the same in both dialects. */
@Path("rps/clientSettings")
@ApplicationScoped
public class ClientSettingsResource {
  @Inject ClassicProject current;
  @Inject Authorities authorities;
  @Inject ProjectUrls urls;

  @GET
  @Produces(APPLICATION_JSON)
  public JsonObject settings() {
    Project project = current.get();
    String rps = urls.of(project) + "/rps";
    Authorities.ClassicUrls second = authorities.classicUrls(project.id());
    return Fields.JSON
        .createObjectBuilder()
        .add("registerURL", rps + "/user")
        .add("signatureURL", rps + "/signature")
        .add("timePermitsURL", rps + "/timePermit")
        .add("timePermitsStorageURL", second.timePermitsStorageUrl())
        .add("certivoxURL", second.certivoxUrl())
        .add("mpinAuthServerURL", rps)
        // Pass 2 has fixed the purpose, so one route gives every verdict.
        .add("authenticateURL", rps + "/authenticate")
        .add("mobileAuthenticateURL", rps + "/authenticate")
        .add("codeStatusURL", rps + "/v2/codeStatus")
        .add("getAccessNumberURL", rps + "/getAccessNumber")
        .add("accessNumberURL", rps + "/v2/access")
        .add("appID", project.id())
        .add("usePermits", true)
        .add("cSum", 1)
        .add("accessNumberUseCheckSum", true)
        .add("accessNumberDigits", 7)
        .add("setDeviceName", true)
        .add("requestOTP", project.phone().otpEnabled())
        .add("pinLength", project.settings().pinLength())
        .build();
  }
}
