package org.pinfold.client.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pinfold.client.sdk.Status;
import org.pinfold.client.sdk.User;

/** How a command ended, for a person and for a script. */
final class Report {
  private final String code;
  private final int exitCode;
  private final String message;
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private Report(String code, int exitCode, String message) {
    this.code = code;
    this.exitCode = exitCode;
    this.message = message;
  }

  static Report done(String message) {
    return new Report(Status.Code.OK.name(), 0, message);
  }

  static Report misuse(String message) {
    return new Report("USAGE_ERROR", 2, message);
  }

  static Report of(Status status) {
    return new Report(status.code().name(), exitCode(status.code()), status.message());
  }

  /** Lets a script tell the wrong PIN after which it is no use to ask again. */
  static Report of(Status status, User user) {
    int exitCode = user.state() == User.State.BLOCKED ? 4 : exitCode(status.code());
    return new Report(status.code().name(), exitCode, status.message()).about(user);
  }

  private static int exitCode(Status.Code code) {
    return switch (code) {
      case OK -> 0;
      case FLOW_ERROR, HTTP_REQUEST_ERROR -> 1;
      case INVALID_PIN -> 2;
      case INCORRECT_PIN -> 3;
      case REVOKED, IDENTITY_NOT_AUTHORIZED -> 4;
      case INCORRECT_ACCESS_NUMBER, REQUEST_EXPIRED -> 5;
      case IDENTITY_NOT_VERIFIED -> 6;
      case NETWORK_ERROR, HTTP_SERVER_ERROR, RESPONSE_PARSE_ERROR, TOO_MANY_REQUESTS -> 7;
      case STORAGE_ERROR -> 8;
    };
  }

  Report about(User user) {
    return with("userId", user.id()).with("state", user.state().name());
  }

  Report with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  /** Returns the exit code. JSON is UTF-8 whatever the locale. */
  int print(boolean asJson) {
    if (asJson) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("status", code);
      json.put("message", message);
      json.putAll(fields);
      System.out.writeBytes((JSONObjectUtils.toJSONString(json) + "\n").getBytes(UTF_8));
      System.out.flush();
    } else {
      (exitCode == 0 ? System.out : System.err).println(message);
    }
    return exitCode;
  }
}
