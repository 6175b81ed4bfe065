package org.pinfold.client.sdk;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The storage's format. What cannot be read is never written over. */
final class UserStore {
  private static final int VERSION = 1;

  private final Storage storage;
  private final Json.Source source;

  UserStore(Storage storage) {
    this.storage = storage;
    // Only our own class is known to keep its content out of toString.
    this.source =
        new Json.Source(
            Status.Code.STORAGE_ERROR,
            storage instanceof FileStorage ? "The file " + storage : "The storage");
  }

  /** The users of every project. */
  List<Enrolment> all() throws Failure {
    List<Enrolment> all = new ArrayList<>();
    for (Json entry : entries()) {
      all.add(Enrolment.read(entry));
    }
    return all;
  }

  /** The M-Pin ID is the key, so that nothing but that same enrolment can replace a token. */
  Optional<Enrolment> find(String mpinId) throws Failure {
    for (Json entry : entries()) {
      if (entry.text("mpinId").equalsIgnoreCase(mpinId)) {
        return Optional.of(Enrolment.read(entry));
      }
    }
    return Optional.empty();
  }

  /** Puts these enrolments in the place of that one, or after all others if it is not there. */
  void replace(String mpinId, List<Enrolment> replacements) throws Failure {
    List<Map<?, ?>> users = new ArrayList<>();
    int place = -1;
    for (Json entry : entries()) {
      if (entry.text("mpinId").equalsIgnoreCase(mpinId)) {
        place = users.size();
      } else {
        users.add(entry.fields());
      }
    }
    users.addAll(
        place < 0 ? users.size() : place, replacements.stream().map(Enrolment::json).toList());
    write(users);
  }

  /** Finds out that the storage cannot be written before an activation code is spent. */
  void requireWritable() throws Failure {
    write(entries().stream().<Map<?, ?>>map(Json::fields).toList());
  }

  Failure failure(IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission is denied"
            : cause instanceof FileSystemException
                ? cause.toString()
                : String.valueOf(cause.getMessage());
    return source.failure("cannot be used: " + reason);
  }

  private List<Json> entries() throws Failure {
    String text;
    try {
      text = storage.read();
    } catch (IOException e) {
      throw failure(e);
    }
    if (text.isBlank()) {
      return List.of();
    }
    Json json = Json.parse(text, source);
    long version = json.number("version", 1, Long.MAX_VALUE);
    if (version != VERSION) {
      throw source.failure(
          "has format version " + version + ", which needs a newer Pinfold client");
    }
    return json.objects("users");
  }

  private void write(List<Map<?, ?>> users) throws Failure {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("version", VERSION);
    json.put("users", users);
    try {
      storage.write(JSONObjectUtils.toJSONString(json) + "\n");
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
