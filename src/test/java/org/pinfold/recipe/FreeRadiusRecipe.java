package org.pinfold.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.CommandResult;
import org.pinfold.harness.Peer;
import org.pinfold.launcher.Ports;
import org.pinfold.platform.secret.Bearer;

class FreeRadiusRecipe extends RecipeCase {
  private static final String ACCEPT = "Received Access-Accept";
  private static final String REJECT = "Received Access-Reject";

  private final Peer radius = new Peer("freeradius");

  @BeforeAll
  void startFreeRadius() throws Exception {
    follow("freeradius", "https://app.example.com", radius.url());
    project.change(recipe.json("project"));
    recipe
        .with("192.0.2.1", Ports.LOOPBACK)
        .with("192.0.2.2", Ports.LOOPBACK)
        .with("1812", radius.port())
        .with("RADIUS_SECRET", Bearer.lettersAndDigits(24).value());
    radius.write("mods-enabled/pinfold", recipe.block("mods-enabled/pinfold"));
    radius.write("sites-enabled/pinfold", recipe.block("sites-enabled/pinfold"));
    // Of the packaged configuration, only what the recipe relies on. Proxying would open a port.
    radius.write(
        "radiusd.conf",
        """
        libdir = /usr/lib/freeradius
        run_dir = "%s"
        logdir = ${run_dir}
        proxy_requests = no
        thread pool {
          max_servers = 32
        }
        modules {
          $INCLUDE mods-enabled/
        }
        $INCLUDE sites-enabled/
        """
            .formatted(radius.directory()));
    radius.start(
        new ProcessBuilder(
            "/usr/sbin/freeradius", "-fxx", "-l", "stdout", "-d", radius.directory().toString()),
        "Ready to process requests");
  }

  @AfterAll
  void stopFreeRadius() {
    radius.close();
  }

  private String radtest(String userId, String otp) throws Exception {
    ProcessBuilder command = new ProcessBuilder("sh", "-c", recipe.block("try.sh"));
    command.environment().putAll(Map.of("USER_ID", userId, "OTP", otp));
    return CommandResult.of(command).output();
  }

  private static String otpOf(TestDevice phone) {
    return phone.pass1(TestProject.PIN, "otp").finish().ok().text("otp");
  }

  @Test
  void aPasswordLetsItsUserInOnce() throws Exception {
    TestDevice phone = project.enrol(newUser("staff", "vpn"));
    String otp = otpOf(phone);

    assertThat(radtest(newUser("vpn"), otp)).contains(REJECT);
    assertThat(radtest(phone.userId, otp.equals("000000") ? "000001" : "000000")).contains(REJECT);
    assertThat(radtest(phone.userId, otp)).contains(ACCEPT);
    assertThat(radtest(phone.userId, otp)).contains(REJECT);
  }

  @Test
  void aGroupThatOnlyLooksLikeTheRightOneIsRejected() throws Exception {
    TestDevice phone = project.enrol(newUser("vpn-applicants", "no,\"vpn\",really"));
    assertThat(radtest(phone.userId, otpOf(phone))).contains(REJECT);

    join(phone.userId, "vpn");
    assertThat(radtest(phone.userId, otpOf(phone))).contains(ACCEPT);
  }

  @Test
  void whatIsTypedStaysText() throws Exception {
    TestDevice phone = project.enrol(newUser("vpn"));
    String otp = otpOf(phone);

    // radtest takes a quotation mark only with a backslash.
    assertThat(radtest("x\\\", \\\"userId\\\": \\\"" + phone.userId, otp)).contains(REJECT);
    assertThat(radtest(phone.userId.replace("user", "USER"), otp)).contains(ACCEPT);
  }

  @Test
  void aRevokedUserIsRejected() throws Exception {
    TestDevice phone = project.enrol(newUser("vpn"));
    String otp = otpOf(phone);

    revoke(phone.userId);

    assertThat(radtest(phone.userId, otp)).contains(REJECT);
  }
}
