package org.pinfold.wire;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Clock;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.http.Credentials;
import org.pinfold.project.Client;
import org.pinfold.project.Clients;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;

/** The application whose back end sent the current request. */
@RequestScoped
public class BackEnd {
  @Inject CurrentProject project;
  @Inject Clients clients;
  @Inject Clock clock;
  @Inject Caller caller;
  @Inject HttpServletRequest request;

  public boolean sentCredentials() {
    return request.getHeader(HttpHeaders.AUTHORIZATION) != null;
  }

  /** The client whose ID and secret came as HTTP Basic credentials. */
  public Client require() {
    Project current = project.get();
    Client proven =
        Credentials.basic(request.getHeader(HttpHeaders.AUTHORIZATION))
            .flatMap(
                basic ->
                    clients
                        .find(current, basic.name())
                        .filter(client -> client.hasSecret(basic.secret(), clock.instant())))
            .orElseThrow(
                () ->
                    new Refusal(
                            Fault.UNAUTHORIZED,
                            "Send the ID and secret of one of this project's clients as HTTP Basic credentials.")
                        .with("scheme", "Basic"));
    caller.authenticate();
    return proven;
  }
}
