package org.pinfold.admin.api;

import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.audit.AuditFilter;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.audit.AuditEvent;
import org.pinfold.platform.input.DisplayText;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.input.Parameters;
import org.pinfold.project.Project;

/**
 * What the query string of a list asks for. A wrong value is refused with its name and the reason.
 */
public record QueryOptions(Parameters query) {
  public static QueryOptions of(UriInfo uri) {
    return new QueryOptions(Parameters.parse(uri.getRequestUri().getRawQuery()));
  }

  public @Nullable String text(String name) {
    return query.optional(name).flatMap(text -> DisplayText.clean(name, text, 254)).orElse(null);
  }

  public boolean flag(String name) {
    return switch (query.optional(name).orElse("false").toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw Refusal.ofField(name, "must be true or false");
    };
  }

  public <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
    return query.optional(name).map(typed -> constant(name, typed, type)).orElse(null);
  }

  public @Nullable UserId userId(Project project, Users users) {
    return query.optional("userId").map(typed -> users.identify(project, typed)).orElse(null);
  }

  public AuditFilter audit(Project project, Users users) {
    List<AuditEvent.Kind> kinds =
        query.asMap().getOrDefault("kind", List.of()).stream()
            .flatMap(typed -> Stream.of(typed.split(",", -1)))
            .map(typed -> constant("kind", typed, AuditEvent.Kind.class))
            .distinct()
            .toList();
    return new AuditFilter(
        project.id(),
        kinds.isEmpty() ? AuditFilter.ALL_KINDS : kinds,
        userId(project, users),
        text("actor"),
        time("from"),
        time("to"));
  }

  /** Unix seconds, a time as in RFC 3339, or a date, which begins at midnight UTC. */
  private @Nullable Instant time(String name) {
    String typed = text(name);
    if (typed == null) {
      return null;
    }
    if (typed.matches("\\d{1,11}")) {
      return Instant.ofEpochSecond(Long.parseLong(typed));
    }
    try {
      // The + of an offset that was not percent-encoded arrives as a space.
      String time = typed.contains("T") ? typed.replace(' ', '+') : typed + "T00:00:00Z";
      return OffsetDateTime.parse(time.matches("\\d{4}-.*") ? time : "").toInstant();
    } catch (DateTimeParseException e) {
      throw Refusal.ofField(
          name, "must be Unix seconds, a date, or a time such as 2030-01-31T12:00:00Z");
    }
  }

  private static <E extends Enum<E>> E constant(String name, String typed, Class<E> type) {
    return new Fields(Fields.JSON.createObjectBuilder().add(name, typed.strip()).build())
        .choice(name, type);
  }
}
