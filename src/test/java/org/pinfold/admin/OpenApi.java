package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.pinfold.admin.access.Role;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.platform.input.Fields;

/** The admin API's OpenAPI document, for tests to hold routes and answers against. */
public final class OpenApi {
  private static final JsonObject DOCUMENT = read();

  record Operation(String method, String path, JsonObject json) {
    Role rank() {
      return Role.valueOf(json.getString("x-role").toUpperCase(Locale.ROOT));
    }

    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  private OpenApi() {}

  public static JsonObject schema(String name) {
    return DOCUMENT.getValue("/components/schemas/" + name).asJsonObject();
  }

  /** The names of a route's query parameters. */
  public static List<String> queryParameters(String method, String path) {
    return operation(method, path)
        .getOrDefault("parameters", JsonValue.EMPTY_JSON_ARRAY)
        .asJsonArray()
        .stream()
        .map(OpenApi::resolved)
        .filter(parameter -> parameter.getString("in").equals("query"))
        .map(parameter -> parameter.getString("name"))
        .toList();
  }

  /** The names of the fields of a route's JSON body. */
  public static List<String> bodyFields(String method, String path) {
    return Stream.ofNullable(operation(method, path).getJsonObject("requestBody"))
        .flatMap(
            body ->
                Stream.ofNullable(
                    resolved(body).getJsonObject("content").getJsonObject("application/json")))
        .flatMap(content -> propertyNames(content.get("schema")))
        .toList();
  }

  private static Stream<String> propertyNames(JsonValue reference) {
    JsonObject schema = resolved(reference);
    return Stream.concat(
        schema
            .getOrDefault("properties", JsonValue.EMPTY_JSON_OBJECT)
            .asJsonObject()
            .keySet()
            .stream(),
        Stream.of("allOf", "oneOf", "anyOf")
            .flatMap(
                kind ->
                    schema.getOrDefault(kind, JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream())
            .flatMap(OpenApi::propertyNames));
  }

  private static JsonObject operation(String method, String path) {
    return DOCUMENT
        .getJsonObject("paths")
        .getJsonObject(path)
        .getJsonObject(method.toLowerCase(Locale.ROOT));
  }

  static List<Operation> operations() {
    List<Operation> operations = new ArrayList<>();
    DOCUMENT
        .getJsonObject("paths")
        .forEach(
            (path, item) ->
                item.asJsonObject()
                    .forEach(
                        (method, json) -> {
                          if (!method.equals("parameters")) {
                            operations.add(
                                new Operation(
                                    method.toUpperCase(Locale.ROOT), path, json.asJsonObject()));
                          }
                        }));
    return operations;
  }

  /**
   * Fails unless the document has that request's parameters, and that answer's status and fields.
   */
  static void check(String method, String target, Reply reply) {
    URI uri = URI.create(target);
    Operation operation =
        operations().stream()
            .filter(
                candidate ->
                    candidate.method().equals(method)
                        && uri.getRawPath()
                            .matches(candidate.path().replaceAll("\\{\\w+}", "[^/]+")))
            .findFirst()
            .orElseThrow(() -> new AssertionError("Not documented: " + method + " " + target));
    if (uri.getRawQuery() != null) {
      assertThat(operation.json().getJsonArray("parameters"))
          .extracting(parameter -> resolved(parameter).getString("name"))
          .containsAll(Http.decode(uri.getRawQuery()).keySet());
    }
    JsonObject responses = operation.json().getJsonObject("responses");
    String status = reply.status() < 400 ? Integer.toString(reply.status()) : "default";
    assertThat(responses).as("%s", operation).containsKey(status);
    JsonObject content = resolved(responses.get(status)).getJsonObject("content");
    if (content != null) {
      String type = reply.header("Content-Type").replaceFirst(";.*", "");
      assertThat(content).as("%s", operation).containsKey(type);
      if (content.getJsonObject(type).containsKey("schema")) {
        conform(reply.json(), content.getJsonObject(type).get("schema"), operation.toString());
      }
    }
  }

  /** Stricter than JSON Schema in one way: a field that the document lacks is a fault. */
  private static void conform(JsonValue value, JsonValue reference, String where) {
    JsonObject schema = resolved(reference);
    List<JsonObject> parts =
        schema.containsKey("allOf")
            ? schema.getJsonArray("allOf").stream().map(OpenApi::resolved).toList()
            : List.of(schema);
    String type =
        switch (value.getValueType()) {
          case TRUE, FALSE -> "boolean";
          case NUMBER -> "integer";
          default -> Fields.jsonName(value.getValueType());
        };
    Map<String, JsonValue> properties = new HashMap<>();
    for (JsonObject part : parts) {
      assertThat(part.get("type").toString()).as(where).contains(type);
      if (part.containsKey("enum")) {
        assertThat(part.getJsonArray("enum")).as(where).contains(value);
      }
      if (part.containsKey("required")) {
        assertThat(value.asJsonObject().keySet())
            .as(where)
            .containsAll(part.getJsonArray("required").getValuesAs(JsonString::getString));
      }
      properties.putAll(
          part.getOrDefault("properties", JsonValue.EMPTY_JSON_OBJECT).asJsonObject());
    }
    if (value instanceof JsonArray items) {
      items.forEach(item -> conform(item, schema.get("items"), where + "[]"));
    } else if (!properties.isEmpty()) {
      assertThat(properties.keySet()).as(where).containsAll(value.asJsonObject().keySet());
      value
          .asJsonObject()
          .forEach((name, field) -> conform(field, properties.get(name), where + " " + name));
    }
  }

  private static JsonObject resolved(JsonValue value) {
    JsonObject object = value.asJsonObject();
    return object.containsKey("$ref")
        ? DOCUMENT.getValue(object.getString("$ref").substring(1)).asJsonObject()
        : object;
  }

  private static JsonObject read() {
    try (JsonReader reader =
        Json.createReader(OpenApi.class.getResourceAsStream("/openapi.json"))) {
      return reader.readObject();
    }
  }
}
