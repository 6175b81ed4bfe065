package org.pinfold.signin;

import org.pinfold.platform.input.Parameters;

/** A message that the browser carries to an application. */
public sealed interface ProtocolResponse {
  record Redirect(String url) implements ProtocolResponse {}

  /** A form that submits itself. */
  record FormPost(String action, Parameters fields) implements ProtocolResponse {}
}
