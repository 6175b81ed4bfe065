package org.pinfold.fuzz;

import static java.util.stream.Collectors.joining;

import jakarta.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;

/**
 * A request whose values can be replaced one at a time. Each has a place: {@code path.flow}, {@code
 * query.state}, {@code form.code}, {@code json.signature.u} or {@code header.Origin}. A null value
 * is a place that the sound request leaves out.
 */
record Probe(String method, String template, Map<String, Object> values) {
  /** Goes into a URL or form as it is. */
  record Encoded(String text) {}

  Probe(String method, String template) {
    this(method, template, Map.of());
  }

  /** {@code more} are names and values in turn. */
  Probe with(String part, Object... more) {
    Map<String, Object> all = new LinkedHashMap<>(values);
    for (int i = 0; i < more.length; i += 2) {
      all.put(part + "." + more[i], more[i + 1]);
    }
    return new Probe(method, template, all);
  }

  /** Adds places without values. */
  Probe also(String part, String... names) {
    Map<String, Object> all = new LinkedHashMap<>(values);
    Stream.of(names).forEach(name -> all.putIfAbsent(part + "." + name, null));
    return new Probe(method, template, all);
  }

  Probe replacing(String place, Object value) {
    Map<String, Object> all = new LinkedHashMap<>(values);
    all.keySet().removeIf(other -> other.startsWith(place + "."));
    all.put(place, value);
    return new Probe(method, template, all);
  }

  Reply send(RawHttp caller, String base) {
    String path = template;
    for (Map.Entry<String, Object> parameter : part("path").entrySet()) {
      path = path.replace("{" + parameter.getKey() + "}", encoded(parameter.getValue()));
    }
    String query = form("query");
    String body =
        values.containsKey("body")
            ? String.valueOf(values.get("body"))
            : part("json").isEmpty() ? form("form") : json();
    String[] headers =
        part("header").entrySet().stream()
            .flatMap(header -> Stream.of(header.getKey(), header.getValue().toString()))
            .toArray(String[]::new);
    return caller.send(method, base + path + (query.isEmpty() ? "" : "?" + query), body, headers);
  }

  private Map<String, Object> part(String part) {
    Map<String, Object> found = new LinkedHashMap<>();
    values.forEach(
        (place, value) -> {
          if (value != null && place.startsWith(part + ".")) {
            found.put(place.substring(part.length() + 1), value);
          }
        });
    return found;
  }

  private String form(String part) {
    return part(part).entrySet().stream()
        .map(field -> field.getKey() + "=" + encoded(field.getValue()))
        .collect(joining("&"));
  }

  private static String encoded(Object value) {
    return value instanceof Encoded raw ? raw.text() : Http.encode(value.toString());
  }

  private String json() {
    return Json.createObjectBuilder(nested(part("json"))).build().toString();
  }

  private static Map<String, Object> nested(Map<String, Object> flat) {
    Map<String, Object> object = new LinkedHashMap<>();
    Map<String, Map<String, Object>> children = new LinkedHashMap<>();
    flat.forEach(
        (place, value) -> {
          String[] names = place.split("\\.", 2);
          if (names.length == 1) {
            object.put(place, value);
          } else {
            children.computeIfAbsent(names[0], name -> new LinkedHashMap<>()).put(names[1], value);
          }
        });
    children.forEach((name, child) -> object.put(name, nested(child)));
    return object;
  }
}
