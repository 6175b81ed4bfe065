package org.pinfold.authority;

import jakarta.json.JsonObjectBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/**
 * What a server asks of an authority, or lets a device ask. It names an identity by a digest and
 * never by a point, so that nobody can have a point of their choice multiplied by a master share.
 */
public sealed interface AuthorityRequest {
  /** sᵢ·Q. The first such request makes the master share. */
  record ServerSecret(ShareName share) implements AuthorityRequest {
    @Override
    public JsonObjectBuilder json() {
      return share.json().add("purpose", "serverSecret");
    }
  }

  /** sᵢ·A, where A = map(identity). */
  record ClientSecret(ShareName share, String identity) implements AuthorityRequest {
    @Override
    public JsonObjectBuilder json() {
      return share.json().add("purpose", "clientSecret").add("identity", identity);
    }
  }

  /** sᵢ·T, for the hash of an M-Pin ID and a date in days since 1970. */
  record TimePermit(ShareName share, String identity, int date) implements AuthorityRequest {
    @Override
    public JsonObjectBuilder json() {
      return share.json().add("purpose", "timePermit").add("identity", identity).add("date", date);
    }

    /** Days since 1970, in UTC. */
    public static int dateOf(Instant time) {
      return (int) LocalDate.ofInstant(time, ZoneOffset.UTC).toEpochDay();
    }

    String path() {
      return share.path() + "/" + date + "/" + identity;
    }
  }

  /** Whether anyone has fetched that share: one byte, 1 or 0. */
  record FetchStatus(ClientSecret secret) implements AuthorityRequest {
    @Override
    public JsonObjectBuilder json() {
      return secret.json().add("purpose", "fetchStatus");
    }
  }

  /** Nothing but a signed reply, which shows that the authority serves this server. */
  record Ping() implements AuthorityRequest {
    @Override
    public JsonObjectBuilder json() {
      return Fields.JSON.createObjectBuilder().add("purpose", "greeting");
    }
  }

  /** That the master shares of a set be destroyed. */
  record Retirement(String set) implements AuthorityRequest {
    public Retirement {
      ShareName.requirePart("set", set);
    }

    @Override
    public JsonObjectBuilder json() {
      return Fields.JSON.createObjectBuilder().add("purpose", "retirement").add("set", set);
    }
  }

  JsonObjectBuilder json();

  static AuthorityRequest read(Fields fields) {
    return switch (fields.text("purpose")) {
      case "serverSecret" -> new ServerSecret(ShareName.read(fields));
      case "clientSecret" -> new ClientSecret(ShareName.read(fields), identity(fields));
      case "timePermit" ->
          new TimePermit(
              ShareName.read(fields), identity(fields), (int) fields.number("date", 0, 1_000_000));
      case "fetchStatus" ->
          new FetchStatus(new ClientSecret(ShareName.read(fields), identity(fields)));
      case "greeting" -> new Ping();
      case "retirement" -> new Retirement(fields.text("set"));
      default -> throw Refusal.ofField("purpose", "is not one that this authority knows");
    };
  }

  private static String identity(Fields fields) {
    String digest = fields.text("identity");
    if (!digest.matches("[0-9a-f]{64}")) {
      throw Refusal.ofField("identity", "must be a SHA-256 digest in lower-case hex");
    }
    return digest;
  }
}
