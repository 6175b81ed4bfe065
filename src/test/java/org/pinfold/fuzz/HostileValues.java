package org.pinfold.fuzz;

import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Values that have broken parsers, for each part of a request. None names another host. */
final class HostileValues {
  /** Sorting these marks takes quadratic time, and they fit into a body. */
  private static final String MARKS = "a" + "\u0301".repeat(15_500) + "\u0316".repeat(15_500);

  private static final String GROWING_DOMAIN = "a@" + "\u3300".repeat(300) + ".example";

  private static final List<Object> TEXTS =
      List.of(
          " ",
          "null",
          "-1",
          "9".repeat(30),
          "ab".repeat(2000),
          "x".repeat(7000),
          " ".repeat(2000) + "x",
          "a.".repeat(1500),
          "ë\u202e😀",
          "\ufdfa".repeat(200),
          "a\r\nb: c",
          "'\"<>\\%_;",
          "%s{0}${x}",
          "//",
          "../..",
          "http://[",
          "https://:0/%",
          "bnVsbA.bnVsbA.AA",
          "e30.e30.e30.e30.e30",
          "{\"a\":".repeat(300),
          "{\"id_token\":{\"sub\":{\"values\":[null,{}]}}}",
          "0000-00-00T00:00:00Z",
          "+999999999-12-31T23:59:59Z",
          "0-0-0-0-0");

  private static final List<Object> IN_URLS =
      Stream.of("%", "%00", "%ff", "%ed%a0%80", "%2f", "/", ";a=b", "ë", "a&a=b")
          .<Object>map(Probe.Encoded::new)
          .toList();

  private static final List<Object> IN_JSON =
      List.of(
          "\0",
          false,
          -1,
          0,
          Long.MAX_VALUE,
          new BigDecimal("1e999999"),
          new BigDecimal("1e-999999"),
          List.of(),
          List.of(List.of(1)),
          Collections.nCopies(5000, "a"),
          Map.of(),
          Map.of("keys", List.of(Map.of("kty", "RSA", "n", "", "e", ""), JsonValue.NULL)));

  private static final List<Object> IN_HEADERS =
      List.of(
          "",
          "ë",
          "\"",
          "/;=,",
          "a/b;charset=none",
          "a/b;\"",
          "Basic ë",
          "Basic AAA6AA==",
          "Basic JTol",
          "Bearer bnVsbA.bnVsbA.AA",
          "[::1",
          "-1",
          ",".repeat(3000),
          "a;".repeat(1500),
          "x".repeat(7000));

  private final Random random;

  HostileValues(long seed) {
    random = new Random(seed);
  }

  /** The values that once broke a route go to every place. Of the others, each gets a few. */
  List<Object> forPlace(String place) {
    return switch (place.split("\\.", 2)[0]) {
      case "header" ->
          all(
              place.endsWith("Content-Type")
                  ? List.of("*/*", "application/merge-patch+json")
                  : List.of(),
              some(IN_HEADERS, 1),
              List.of());
      case "json" ->
          all(
              List.of(MARKS, GROWING_DOMAIN, List.of(MARKS), List.of(GROWING_DOMAIN.substring(2))),
              some(TEXTS, 4),
              some(IN_JSON, 3));
      case "form" ->
          all(List.of(new Probe.Encoded(MARKS), GROWING_DOMAIN), some(TEXTS, 4), some(IN_URLS, 2));
      case "body" -> all(List.of(MARKS, "a," + MARKS.repeat(4)), some(TEXTS, 4), List.of());
      default ->
          all(List.of(GROWING_DOMAIN, new Probe.Encoded("/")), some(TEXTS, 4), some(IN_URLS, 2));
    };
  }

  private List<Object> some(List<Object> values, int count) {
    List<Object> shuffled = new ArrayList<>(values);
    Collections.shuffle(shuffled, random);
    return Boolean.getBoolean("hostile.all") ? shuffled : shuffled.subList(0, count);
  }

  private static List<Object> all(List<Object> first, List<Object> second, List<Object> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
