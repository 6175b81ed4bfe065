package org.pinfold.client.sdk;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.InvalidPoint;
import org.pinfold.mpin.MPin;

/** A JSON object from a server or the storage. Failures name a field, and never its value. */
final class Json {
  /** Whose fault a wrong field is, and how a sentence about it starts. */
  record Source(Status.Code code, String name) {
    Failure failure(String predicate) {
      return new Failure(code, name + " " + predicate + ".");
    }
  }

  private final Map<?, ?> fields;
  private final Source source;

  private Json(Map<?, ?> fields, Source source) {
    this.fields = fields;
    this.source = source;
  }

  static Json parse(String text, Source source) throws Failure {
    return tryParse(text, source).orElseThrow(() -> source.failure("is not a JSON object"));
  }

  static Optional<Json> tryParse(String text, Source source) {
    String object = text.replaceFirst("^\uFEFF", "").strip();
    try {
      return object.startsWith("{")
          ? Optional.of(new Json(JSONObjectUtils.parse(object), source))
          : Optional.empty();
    } catch (ParseException e) {
      return Optional.empty();
    }
  }

  Map<?, ?> fields() {
    return fields;
  }

  String text(String name) throws Failure {
    return optionalText(name).orElseThrow(() -> wrong(name));
  }

  Optional<String> optionalText(String name) {
    return fields.get(name) instanceof String text && !text.isEmpty()
        ? Optional.of(text)
        : Optional.empty();
  }

  long number(String name, long min, long max) throws Failure {
    if (fields.get(name) instanceof Long number && number >= min && number <= max) {
      return number;
    }
    throw wrong(name);
  }

  boolean isTrue(String name) {
    return Boolean.TRUE.equals(fields.get(name));
  }

  <E extends Enum<E>> E choice(String name, Class<E> type) throws Failure {
    try {
      return Enum.valueOf(type, text(name));
    } catch (IllegalArgumentException e) {
      throw wrong(name);
    }
  }

  byte[] hex(String name) throws Failure {
    try {
      return HexFormat.of().parseHex(text(name));
    } catch (IllegalArgumentException e) {
      throw wrong(name);
    }
  }

  G1 point(String name, MPin mpin) throws Failure {
    try {
      return mpin.checkG1(hex(name));
    } catch (InvalidPoint e) {
      throw wrong(name);
    }
  }

  Optional<Json> optionalObject(String name) {
    return fields.get(name) instanceof Map<?, ?> object
        ? Optional.of(new Json(object, source))
        : Optional.empty();
  }

  List<Json> objects(String name) throws Failure {
    if (!(fields.get(name) instanceof List<?> items)) {
      throw wrong(name);
    }
    List<Json> objects = new ArrayList<>();
    for (Object item : items) {
      if (!(item instanceof Map<?, ?> object)) {
        throw wrong(name);
      }
      objects.add(new Json(object, source));
    }
    return objects;
  }

  Failure wrong(String name) {
    return source.failure("has no valid " + name);
  }
}
