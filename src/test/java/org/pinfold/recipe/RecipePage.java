package org.pinfold.recipe;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of docs/recipes. Each block of code has a name after its language, and is run. */
final class RecipePage {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w* ?([^\\n]*)\\n(.*?)^```$");

  private final Map<String, String> blocks = new HashMap<>();
  private final Set<String> unused = new HashSet<>();
  private final Map<String, String> values = new HashMap<>();

  RecipePage(String name) throws IOException {
    BLOCK
        .matcher(Files.readString(Path.of("docs/recipes", name + ".md")))
        .results()
        .forEach(block -> assertThat(blocks.put(block.group(1), block.group(2))).isNull());
    unused.addAll(blocks.keySet());
  }

  /** From now on, blocks have the value where the page has the placeholder. */
  RecipePage with(String placeholder, Object value) {
    values.put(placeholder, value.toString());
    return this;
  }

  String block(String name) {
    assertThat(blocks).containsKey(name);
    unused.remove(name);
    // In one pass, since a value may look like another placeholder.
    String text =
        Pattern.compile(values.keySet().stream().map(Pattern::quote).collect(joining("|")))
            .matcher(blocks.get(name))
            .replaceAll(placeholder -> Matcher.quoteReplacement(values.get(placeholder.group())));
    assertThat(text).as("a test stays on loopback").doesNotContain("example.com", "192.0.2.");
    return text;
  }

  JsonObject json(String name) {
    try (JsonReader reader = Json.createReader(new StringReader(block(name)))) {
      return reader.readObject();
    }
  }

  void assertAllUsed() {
    assertThat(unused).as("blocks that no test runs").isEmpty();
  }
}
