package org.pinfold.fuzz;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pinfold.fixture.RawHttp;
import org.pinfold.fixture.Reply;
import org.pinfold.harness.Server;

/** Sends hostile values to every parameter, header and body field of every route. */
public final class HostileInput {
  private static final List<String> HEADERS =
      List.of(
          "Accept",
          "Accept-Encoding",
          "Accept-Language",
          "Authorization",
          "Cache-Control",
          "Content-Type",
          "Cookie",
          "Host",
          "If-Match",
          "If-None-Match",
          "Origin",
          "Sec-Fetch-Mode",
          "Sec-Purpose",
          "User-Agent",
          "X-Forwarded-For",
          "X-MIRACL-CLIENT",
          "X-Request-Id");

  /** A request and how long its answer took. */
  private record Timed(String what, Probe sound, Probe hostile, long nanos) {}

  private final String base;
  private final SoundRequests requests;
  private final HostileValues values = new HostileValues(Long.getLong("hostile.seed", 1));
  private final List<Timed> timed = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private HostileInput(Server server) {
    base = server.baseUrl().toString();
    requests = new SoundRequests(server);
  }

  public static void check(Server server) throws IOException {
    HostileInput run = new HostileInput(server);
    routes().map(route -> route.split(" ", 2)).forEach(route -> run.tryRoute(route[0], route[1]));
    run.findSlowAnswers();
    assertThat(run.faults).as("of %d requests", run.timed.size()).isEmpty();
    assertThat(run.names)
        .as("names that SoundRequests has a place for")
        .containsAll(namesInSource());
  }

  private void tryRoute(String method, String path) {
    Probe sound = requests.of(method, path).also("header", HEADERS.toArray(String[]::new));
    List<String> places = new ArrayList<>(sound.values().keySet());
    places.removeIf(place -> !applies(place, sound));
    if (!method.equals("GET") && !places.contains("body")) {
      places.add("body");
    }
    for (String place : places) {
      names.addAll(List.of(place.split("\\.")));
      // From a network of its own, so that no limit answers in the route's place.
      RawHttp caller = RawHttp.elsewhere();
      Probe current =
          place.startsWith("header") || !isUsedUp(method, path) ? sound : requests.of(method, path);
      for (Object value : values.forPlace(place)) {
        Probe hostile = current.replacing(place, value);
        String what = "%s %s with %s = %.40s".formatted(method, path, place, value);
        long start = System.nanoTime();
        Reply reply = hostile.send(caller, base);
        timed.add(new Timed(what, current, hostile, System.nanoTime() - start));
        if (reply.status() >= 500) {
          faults.add(what + " answered " + reply.status());
        }
      }
    }
  }

  /** Whether one success leaves the sound request no longer sound. */
  private static boolean isUsedUp(String method, String path) {
    return method.equals("POST") && path.matches("/registration|/verification/email|.*/pass2");
  }

  private static boolean applies(String place, Probe sound) {
    if (place.startsWith("path.")) {
      return sound.template().contains("{" + place.substring("path.".length()) + "}");
    }
    return !sound.method().equals("GET") || !place.matches("(json|form)\\..*");
  }

  /**
   * Slow is far beyond both the usual answer and the same route's sound one, at the best of three
   * tries, so that neither a slow machine nor a pause counts.
   */
  private void findSlowAnswers() {
    long usual = timed.stream().mapToLong(Timed::nanos).sorted().toArray()[timed.size() / 2];
    timed.stream()
        .filter(one -> one.nanos() > 100 * usual)
        .filter(one -> bestOfThree(one.hostile()) > 100 * usual + 10 * bestOfThree(one.sound()))
        .forEach(
            one ->
                faults.add(
                    "%s took %d times the usual".formatted(one.what(), one.nanos() / usual)));
  }

  private long bestOfThree(Probe probe) {
    return LongStream.generate(
            () -> {
              long start = System.nanoTime();
              probe.send(RawHttp.elsewhere(), base);
              return System.nanoTime() - start;
            })
        .limit(3)
        .min()
        .orElseThrow();
  }

  /** Each as its method and template, with the two that JAX-RS does not serve. */
  private static Stream<String> routes() {
    Stream<String> ofResources =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.pinfold")
                .stream()
                .filter(type -> type.isAnnotatedWith(jakarta.ws.rs.Path.class))
                .map(JavaClass::reflect)
                .flatMap(
                    type -> Stream.of(type.getMethods()).flatMap(method -> routes(type, method)));
    return Stream.concat(ofResources, Stream.of("GET /health/ready", "GET /metrics")).sorted();
  }

  private static Stream<String> routes(Class<?> resource, Method method) {
    String path =
        Stream.<AnnotatedElement>of(resource, method)
            .flatMap(element -> Stream.ofNullable(element.getAnnotation(jakarta.ws.rs.Path.class)))
            .map(annotation -> "/" + annotation.value())
            .collect(joining())
            .replaceAll("\\{(\\w+):(?:[^{}]|\\{[^{}]*})*}", "{$1}")
            .replaceAll("/+", "/");
    return Stream.of(method.getAnnotations())
        .flatMap(
            annotation ->
                Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
        .map(verb -> verb.value() + " " + path);
  }

  /** What the code reads from a request's body, form or query by a literal name. */
  private static Set<String> namesInSource() throws IOException {
    Pattern read =
        Pattern.compile(
            "(?:\\b(?:body|form|query|request|parameters|pass2|link)(?:\\(\\))?\\s*\\.(?!with|add|get|set)\\w+|@QueryParam)\\(\"(\\w+)\"");
    Set<String> found = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(one -> !one.startsWith("src/main/java/org/pinfold/client"))
              .toList()) {
        read.matcher(Files.readString(file)).results().forEach(name -> found.add(name.group(1)));
      }
    }
    assertThat(found).contains("userId", "code_challenge", "ticket");
    return found;
  }
}
