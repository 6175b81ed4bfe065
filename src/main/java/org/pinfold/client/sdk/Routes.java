package org.pinfold.client.sdk;

import java.net.URI;

/** A project's {@code clientSettings}, which name every other route. */
record Routes(URI project, Json settings) {
  /** The URL under that name. One that starts with a slash is under the project's. */
  String url(String name) throws Failure {
    String url = settings.text(name);
    return url.startsWith("/") ? project + url : url;
  }
}
