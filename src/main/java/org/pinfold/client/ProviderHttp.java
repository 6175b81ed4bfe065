package org.pinfold.client;

import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import org.pinfold.client.http.JdkTransport;
import org.pinfold.client.http.Transport;

/** Carries Nimbus's messages, bounded in time and size. It follows no redirect. */
final class ProviderHttp implements ResourceRetriever {
  private final Transport transport;

  ProviderHttp(Duration timeout) {
    this.transport = new JdkTransport(timeout);
  }

  HTTPResponse send(HTTPRequest request) {
    try {
      return exchange(request);
    } catch (IOException e) {
      throw new RelyingPartyException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public Resource retrieveResource(URL url) throws IOException {
    HTTPResponse response = exchange(new HTTPRequest(HTTPRequest.Method.GET, url));
    if (response.getStatusCode() != HTTPResponse.SC_OK || response.getBody() == null) {
      throw new IOException(url + " gave no document (HTTP " + response.getStatusCode() + ")");
    }
    return new Resource(response.getBody(), response.getHeaderValue("Content-Type"));
  }

  private HTTPResponse exchange(HTTPRequest request) throws IOException {
    try {
      return translate(
          transport.send(
              new Transport.Request(
                  request.getMethod().name(),
                  request.getURI(),
                  request.getHeaderMap(),
                  request.getBody())));
    } catch (IOException e) {
      throw new IOException("Could not read " + request.getURI() + ": " + e.getMessage(), e);
    }
  }

  private static HTTPResponse translate(Transport.Response response) {
    HTTPResponse translated = new HTTPResponse(response.status());
    response
        .headers()
        .forEach((name, values) -> translated.setHeader(name, values.toArray(String[]::new)));
    if (!response.body().isEmpty()) {
      translated.setBody(response.body());
    }
    return translated;
  }
}
