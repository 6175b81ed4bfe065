package org.pinfold.client.sdk;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.client.http.Transport;
import org.pinfold.client.sdk.Status.Code;

/** Exchanges JSON with a project and its authorities, and turns refusals into statuses. */
final class Backend {
  static final Json.Source ANSWER =
      new Json.Source(Code.RESPONSE_PARSE_ERROR, "The server's answer");
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Map<String, List<String>> HEADERS =
      Map.of(
          "Accept", List.of("application/json, */*"), "Content-Type", List.of("application/json"));

  private final URI project;
  private final Transport transport;

  Backend(URI project, Transport transport) {
    this.project = project;
    this.transport = transport;
  }

  /** One spelling for each project, since the storage tells users apart by it. */
  static URI canonical(URI project) {
    if (!isPrivate(project) || project.getRawQuery() != null || project.getRawFragment() != null) {
      throw new IllegalArgumentException(
          "The project's URL must start with https:// (or http:// on loopback), and have no user, query or fragment.");
    }
    String origin =
        (project.getScheme() + "://" + project.getRawAuthority())
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
    return URI.create(origin + project.getRawPath().replaceFirst("/+$", ""));
  }

  /** Whoever could read an enrolment on its way would need neither the device nor the PIN. */
  private static boolean isPrivate(URI url) {
    return url.getHost() != null
        && url.getRawUserInfo() == null
        && ("https".equalsIgnoreCase(url.getScheme())
            || ("http".equalsIgnoreCase(url.getScheme())
                && LOOPBACK.matcher(url.getHost()).matches()));
  }

  URI project() {
    return project;
  }

  /** Read for each flow anew, since the second authority can change. */
  Routes routes() throws Failure {
    return new Routes(project, get(project + "/rps/clientSettings"));
  }

  Json get(String url) throws Failure {
    return json(exchange("GET", url, null));
  }

  Json send(String method, String url, Map<?, ?> body) throws Failure {
    Map<String, Object> fields = new HashMap<>();
    body.forEach((name, value) -> fields.put(name.toString(), value));
    return json(exchange(method, url, JSONObjectUtils.toJSONString(fields)));
  }

  /** The text at a URL that may well have none. */
  Optional<String> lookUp(String url) throws Failure {
    return Optional.of(exchange("GET", url, null))
        .filter(found -> found.status() == 200)
        .map(Transport.Response::body);
  }

  private Transport.Response exchange(String method, String url, @Nullable String body)
      throws Failure {
    URI target;
    try {
      target = new URI(url);
    } catch (URISyntaxException e) {
      throw ANSWER.failure("names a URL that is malformed");
    }
    if (!isPrivate(target)) {
      throw ANSWER.failure("names a URL that is neither https nor on loopback");
    }
    try {
      return transport.send(new Transport.Request(method, target, HEADERS, body));
    } catch (IOException e) {
      throw new Failure(
          Code.NETWORK_ERROR,
          "Could not reach "
              + target.getRawAuthority()
              + ": "
              + Lines.withoutSecrets(String.valueOf(e.getMessage()))
              + ".");
    }
  }

  private static Json json(Transport.Response response) throws Failure {
    if (response.status() == 200) {
      return Json.parse(response.body(), ANSWER);
    }
    throw Json.tryParse(response.body(), ANSWER)
        .flatMap(
            body ->
                body.optionalText("error").map(error -> refusal(response.status(), error, body)))
        .orElseGet(
            () ->
                new Failure(
                    generalCode(response.status()),
                    "The server answered with HTTP status "
                        + response.status()
                        + ". Check the project's URL, or try later."));
  }

  /**
   * Goes by Pinfold's own error codes, so that a proxy's 401 or 410 is never taken for a verdict.
   */
  private static Failure refusal(int status, String error, Json body) {
    String info = Lines.withoutSecrets(body.optionalText("info").orElse(error));
    Optional<Json> context = body.optionalObject("context");
    return switch (error) {
      case "UNSUCCESSFUL_AUTHENTICATION" ->
          new Failure(
              Code.INCORRECT_PIN,
              info
                  + context
                      .flatMap(it -> it.optionalText("attemptsLeft"))
                      .map(left -> " Attempts left: " + left + ".")
                      .orElse(""));
      case "REVOKED_MPINID" ->
          context.flatMap(it -> it.optionalText("reason")).equals(Optional.of("blocked"))
              ? Failure.blocked(info)
              : new Failure(Code.REVOKED, info);
      case "EXPIRED_MPINID" -> new Failure(Code.REVOKED, info);
      case "IDENTITY_NOT_VERIFIED" -> new Failure(Code.IDENTITY_NOT_VERIFIED, info);
      case "INCORRECT_ACCESS_NUMBER", "INVALID_AUTHENTICATION_SESSION", "WRONG_MATCH_NUMBER" ->
          new Failure(Code.INCORRECT_ACCESS_NUMBER, info);
      case "REQUEST_EXPIRED", "EXPIRED_REGISTRATION", "EXPIRED_TICKET", "INVALID_CHALLENGE" ->
          new Failure(Code.REQUEST_EXPIRED, info);
      default ->
          new Failure(status == 403 ? Code.IDENTITY_NOT_AUTHORIZED : generalCode(status), info);
    };
  }

  private static Code generalCode(int status) {
    return status >= 500
        ? Code.HTTP_SERVER_ERROR
        : status == 429 ? Code.TOO_MANY_REQUESTS : Code.HTTP_REQUEST_ERROR;
  }
}
