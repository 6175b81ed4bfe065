package org.pinfold.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Pictures;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.project.logo.Logo;

class LogoIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final Api api = Api.of(project);

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void aLogoIsServedAsWhatItIsOnPagesAndToPhones(String format) {
    String before = api.get("").text("logoUrl");
    String url = api.upload("PUT", "/logo", Pictures.of(format, 96, 64)).ok().text("logoUrl");

    assertThat(url).isNotEqualTo(before);
    assertThat(Http.get(url).ok().header("Content-Type")).startsWith("image/" + format);
    Reply page = new TestBrowser().get(project.client.authorizationUrl());
    assertThat(page.body()).contains("src=\"" + url.substring(url.indexOf("/p/")));
    assertThat(
            project
                .post(
                    "/rps/v2/codeStatus",
                    Map.of("wid", page.attribute("data-access-id"), "status", "wid"))
                .ok()
                .text("projectLogoURL"))
        .isEqualTo(url);

    assertThat(Http.get(api.delete("/logo").ok().text("logoUrl")).ok().body())
        .contains("<title>Pinfold");
  }

  @Test
  void whatIsNoWholeImageOfAModestSizeIsRefusedAndKeepsTheLogo() {
    byte[] png = Pictures.of("png", 200, 200);
    byte[] jpeg = Pictures.of("jpeg", 200, 200);
    String before = api.upload("PUT", "/logo", png).ok().body();

    for (byte[] file :
        List.of(
            new byte[0],
            "<svg xmlns='http://www.w3.org/2000/svg'><script/></svg>".getBytes(UTF_8),
            "RIFF....WEBP<html><script></script></html>".getBytes(UTF_8),
            Pictures.of("gif", 8, 8),
            Pictures.of("png", 2049, 1),
            Arrays.copyOf(png, png.length / 2),
            Arrays.copyOf(jpeg, jpeg.length / 2),
            Arrays.copyOf(jpeg, 3))) {
      assertThat(api.upload("PUT", "/logo", file).refused(400, "INVALID_REQUEST").context("field"))
          .isEqualTo("logo");
    }
    api.upload("PUT", "/logo", Arrays.copyOf(png, Logo.MAX_BYTES + 1))
        .refused(413, "BODY_TOO_LARGE");
    assertThat(api.get("").body()).isEqualTo(before);
  }
}
