package org.pinfold.platform.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pinfold.mpin.Sha256;
import org.pinfold.platform.Refusal;

/** Makes HTML answers in the current project's brand, under a strict content security policy. */
@ApplicationScoped
public class Pages {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'sha256-%s'; img-src 'self' data:; connect-src 'self'%s; manifest-src 'self'; base-uri 'none'; frame-ancestors 'none'";

  private static final String FORMS_STAY = "; form-action 'self'";

  @Inject Templates templates;
  @Inject Assets assets;
  @Inject ConnectSources peers;
  @Inject CurrentBrand branding;

  public Response.ResponseBuilder show(String template, Map<String, Object> values) {
    return render(template, values, peers.origins(), FORMS_STAY);
  }

  /**
   * For a page whose form ends at an application. Browsers apply {@code form-action} to every
   * redirect that follows, and where an application sends people next is not ours to know.
   */
  public Response.ResponseBuilder showLeavingByForm(String template, Map<String, Object> values) {
    return render(template, values, peers.origins(), "");
  }

  public Response.ResponseBuilder message(Notice notice) {
    return render("notice", Map.of("notice", notice), List.of(), FORMS_STAY);
  }

  /** Needs no database, since it may have to say that there is none. */
  public Response.ResponseBuilder refusal(Refusal refusal) {
    String persists = "If this keeps happening, tell whoever runs this service.";
    return switch (refusal.code().status()) {
      case 404 ->
          refusal(
              "Page not found", refusal, "Go back to the application, and start again from there.");
      case 429 -> refusal("Wait a moment", refusal, "Reload this page when the time is up.");
      case 500 -> refusal("Something went wrong", refusal, persists);
      case 503 -> refusal("Not available right now", refusal, persists);
      default -> refusal("This request was refused", refusal, persists);
    };
  }

  private Response.ResponseBuilder refusal(String heading, Refusal refusal, String advice) {
    Map<String, Object> words =
        Map.of("heading", heading, "reason", refusal.info(), "advice", advice);
    return render("refusal", words, List.of(), FORMS_STAY);
  }

  private Response.ResponseBuilder render(
      String template, Map<String, Object> values, List<String> origins, String morePolicy) {
    Map<String, Object> all = new HashMap<>(values);
    Brand brand = branding.brand();
    all.put(
        "layout",
        new Layout(brand, branding.logo().orElseGet(() -> assets.url("icon.svg")), assets));
    String styleHash = Base64.getEncoder().encodeToString(Sha256.of(brand.css().getBytes(UTF_8)));
    String connect = origins.stream().map(origin -> " " + origin).collect(joining());
    // Bytes, because RESTEasy escapes the whole of an HTML string that is sent with status 400.
    return Response.ok(templates.render(template, all).getBytes(UTF_8), "text/html;charset=UTF-8")
        .header("Content-Security-Policy", POLICY.formatted(styleHash, connect) + morePolicy)
        .header("X-Frame-Options", "DENY");
  }
}
