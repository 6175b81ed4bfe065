package org.pinfold.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.http.Credentials;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.ApiTokens;

/** The {@link Operator} who sent the current request. */
@RequestScoped
public class CurrentOperator {
  @Inject HttpServletRequest request;
  @Inject AdminToken adminToken;
  @Inject ApiTokens apiTokens;
  @Inject ConsoleProject console;
  @Inject Caller caller;

  private @Nullable Operator operator;

  public Operator get() {
    if (operator == null) {
      operator =
          Credentials.bearer(request.getHeader(HttpHeaders.AUTHORIZATION))
              .flatMap(this::holder)
              .orElseThrow(
                  () ->
                      new Refusal(
                          Fault.UNAUTHORIZED,
                          "Send PINFOLD_ADMIN_TOKEN or a project's API token as a Bearer token, or sign in to the console."));
      caller.authenticate();
    }
    return operator;
  }

  private Optional<Operator> holder(Bearer token) {
    return adminToken.is(token)
        ? Optional.of(Operator.ADMIN_TOKEN)
        : apiTokens
            .recognise(token)
            .map(Operator::of)
            .or(() -> console.administrator(token).map(Operator::administrator));
  }
}
