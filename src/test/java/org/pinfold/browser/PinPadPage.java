package org.pinfold.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;

/** A tab, used as a person would: by roles, names and the keyboard. */
public record PinPadPage(Page page) {
  private static final double TIMEOUT_MILLIS = 60_000;

  public PinPadPage {
    page.setDefaultTimeout(TIMEOUT_MILLIS);
  }

  public PinPadPage open(String url) {
    page.navigate(url);
    return this;
  }

  public PinPadPage reload() {
    page.reload();
    return this;
  }

  /** Waits for the screen with that heading. */
  public PinPadPage at(String heading) {
    assertThat(page.getByRole(AriaRole.HEADING, new Page.GetByRoleOptions().setLevel(1)))
        .hasText(heading, new LocatorAssertions.HasTextOptions().setTimeout(TIMEOUT_MILLIS));
    return this;
  }

  /** Waits for these words to be on the screen. */
  public PinPadPage shows(String words) {
    assertThat(page.locator("main"))
        .containsText(
            words,
            new LocatorAssertions.ContainsTextOptions()
                .setUseInnerText(true)
                .setTimeout(TIMEOUT_MILLIS));
    return this;
  }

  public PinPadPage lacks(String words) {
    assertThat(page.locator("main"))
        .not()
        .containsText(
            words, new LocatorAssertions.ContainsTextOptions().setTimeout(TIMEOUT_MILLIS));
    return this;
  }

  /** The button or link with exactly that name. */
  public Locator control(String name) {
    return named(AriaRole.BUTTON, name).or(named(AriaRole.LINK, name));
  }

  public PinPadPage press(String name) {
    control(name).click();
    return this;
  }

  public Locator field(String label) {
    return named(AriaRole.TEXTBOX, label);
  }

  public PinPadPage fill(String label, String text) {
    field(label).fill(text);
    return this;
  }

  /** Types wherever the page has put the focus. */
  public PinPadPage type(String keys) {
    page.keyboard().type(keys);
    return this;
  }

  public PinPadPage enterPin(String pin) {
    return at("Enter your PIN").type(pin);
  }

  /** Uses the on-screen keys. */
  public PinPadPage tap(String digits) {
    digits.chars().forEach(digit -> named(AriaRole.BUTTON, Character.toString(digit)).tap());
    return this;
  }

  public PinPadPage choosePin(String pin) {
    return at("Choose a PIN").type(pin).at("Confirm your PIN").type(pin);
  }

  public PinPadPage askForMail(String address) {
    return fill("Email", address).press("Continue").at("Check your email");
  }

  public PinPadPage switchIdentity() {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Switch identity")).click();
    return at("Choose an identity");
  }

  public PinPadPage pick(String userId) {
    at("Choose an identity");
    page.getByRole(AriaRole.BUTTON).filter(new Locator.FilterOptions().setHasText(userId)).click();
    return this;
  }

  /** A headless tab never loses the focus, so it has to be told that it has it back. */
  public PinPadPage comeBack() {
    page.bringToFront();
    page.evaluate("dispatchEvent(new Event('focus'))");
    return this;
  }

  public String accessId() {
    return page.locator("#pad").getAttribute("data-access-id");
  }

  private Locator named(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
