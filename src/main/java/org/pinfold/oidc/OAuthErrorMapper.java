package org.pinfold.oidc;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Answers an {@link OAuthError} that no redirect carries. */
@Provider
public class OAuthErrorMapper implements ExceptionMapper<OAuthError> {
  @Override
  public Response toResponse(OAuthError error) {
    return error.toResponse().build();
  }
}
