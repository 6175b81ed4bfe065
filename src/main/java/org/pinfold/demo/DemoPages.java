package org.pinfold.demo;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.client.RelyingPartyException;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.page.Brand;
import org.pinfold.platform.page.CurrentBrand;
import org.pinfold.platform.page.Notice;
import org.pinfold.platform.page.Pages;
import org.pinfold.project.ProjectUrls;

/** The demo's pages, in a colour of their own so that nobody takes them for Pinfold's. */
@RequestScoped
public class DemoPages {
  private static final Brand BRAND = new Brand("Demo application", "#0b7a5c");

  @Inject Pages pages;
  @Inject CurrentBrand branding;
  @Inject ServerSettings settings;
  @Inject ProjectUrls urls;

  @PostConstruct
  void useBrand() {
    branding.use(BRAND, null);
  }

  Response signedOut(DemoSite site, URI authorizationUrl) {
    DemoSite other = site == DemoSite.CUSTOM ? DemoSite.EMAIL : DemoSite.CUSTOM;
    return pages
        .show(
            "demo/signedOut",
            Map.of(
                "byMail",
                site == DemoSite.EMAIL,
                "issuer",
                urls.of(site.projectId()),
                "authorizationUrl",
                authorizationUrl.toString(),
                "otherUrl",
                other.url(settings)))
        .build();
  }

  Response signedIn(DemoSite site, String userId, Optional<String> email) {
    return pages
        .show(
            "demo/signedIn",
            Map.of(
                "url",
                site.url(settings),
                "issuer",
                urls.of(site.projectId()),
                "userId",
                userId,
                "email",
                email.orElse("None")))
        .build();
  }

  Response verification(String userId, @Nullable String problem) {
    return pages
        .show(
            "demo/verify",
            Map.of("userId", userId, "problem", Objects.requireNonNullElse(problem, "")))
        .status(problem == null ? 200 : 400)
        .build();
  }

  Response ended(DemoSite site) {
    return pages
        .message(
            new Notice(
                "You were logged out",
                "Your session was ended elsewhere, such as from your phone, or it has expired.",
                site.url(settings),
                "Sign in again"))
        .build();
  }

  Response failure(DemoSite site, RelyingPartyException cause) {
    return pages
        .message(
            new Notice(
                "The sign-in failed",
                String.valueOf(cause.getMessage()),
                site.url(settings),
                "Try again"))
        .status(Response.Status.BAD_REQUEST)
        .build();
  }
}
