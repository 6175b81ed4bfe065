package org.pinfold.admin.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.application.backend.ApiTokens;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.AuthorizationHeader;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.secret.Bearer;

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
          AuthorizationHeader.bearer(request.getHeader(HttpHeaders.AUTHORIZATION))
              .flatMap(this::holder)
              .orElseThrow(
                  () ->
                      new Refusal(
                          ErrorCode.UNAUTHORIZED,
                          "Send PINFOLD_ADMIN_TOKEN or a project's API token as a Bearer token, or sign in to the console."));
      caller.authenticate();
    }
    return operator;
  }

  private Optional<Operator> holder(Bearer token) {
    return adminToken.is(token)
        ? Optional.of(Operator.ADMIN_TOKEN)
        : apiTokens
            .authenticate(token)
            .map(Operator::of)
            .or(() -> console.administrator(token).map(Operator::administrator));
  }
}
