package org.pinfold.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.OpenApi;
import org.pinfold.application.ApplicationSettings;
import org.pinfold.oidc.client.ClientSettings;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.settings.ProjectSettings;

/**
 * The console's forms are built from the OpenAPI document, so a setting that it lacks has no field.
 */
class DocumentedSettingsTest {
  @Test
  void everyProjectSettingIsDocumentedWithItsDefaultAndRange() throws IOException {
    check("ProjectSettings", "{\"name\": \"Shop\"}", ProjectSettings::read);
  }

  @Test
  void everyClientSettingIsDocumentedWithItsDefaultAndRange() throws IOException {
    check(
        "ClientSettings",
        "{\"name\": \"Shop\", \"redirectUris\": [\"https://app.example.com/\"]}",
        fields -> ClientSettings.read(fields, ApplicationSettings.read(fields)));
  }

  private static void check(String schema, String least, Consumer<Fields> read) throws IOException {
    Fields fields = Fields.parse(least);
    read.accept(fields);
    JsonObject documented = OpenApi.schema(schema).getJsonObject("properties");
    String manual = Files.readString(Path.of("docs/settings.md"));

    assertThat(documented.keySet())
        .as("%s in openapi.json", schema)
        .containsExactlyInAnyOrderElementsOf(fields.namesRead());
    documented.forEach(
        (name, value) -> {
          JsonObject setting = value.asJsonObject();
          assertThat(manual.contains("`" + name + "`")).as("%s in docs/settings.md", name).isTrue();
          assertThat(setting).as(name).containsKeys("title", "description", "x-section");
          if (setting.containsKey("default")) {
            assertThat(setting.get("default")).as(name).isEqualTo(fields.withDefaults().get(name));
          }
          if (setting.containsKey("maximum")) {
            assertThatThrownBy(
                    () ->
                        read.accept(
                            new Fields(
                                Json.createObjectBuilder(fields.json()).add(name, -1).build())))
                .hasMessageContaining(
                    "from %s to %s.", setting.get("minimum"), setting.get("maximum"));
          }
        });
  }
}
