package org.pinfold.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.pinfold.application.ApplicationSettings;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.oidc.client.ClientSettings;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.settings.ProjectSettings;

/** A project's and a client's settings: origins, domains, redirect URIs and keys among them. */
public final class SettingsFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return FuzzTarget.texts(
        "{\"name\":\"a\",\"allowedOrigins\":[\"https://a.example:443/\"],\"allowedDomains\":[\"@bücher.example\"],\"accentColor\":\"#2f5bea\"}",
        "{\"name\":\"a\",\"redirectUris\":[\"http://[::1]:80/a?b\",\"app:/c\"],\"responseTypes\":[\"code token\"],\"jwks\":{\"keys\":[{\"kty\":\"oth\"}]}}");
  }

  @Override
  public boolean accepts(byte[] input) {
    String json = new String(input, UTF_8);
    boolean isProject =
        FuzzTarget.passes(() -> ProjectSettings.read(Fields.parse(json)).brand().css());
    return FuzzTarget.passes(
            () ->
                ClientSettings.read(
                    Fields.parse(json), ApplicationSettings.read(Fields.parse(json))))
        || isProject;
  }
}
