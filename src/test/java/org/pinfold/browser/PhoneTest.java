package org.pinfold.browser;

import static org.pinfold.fixture.TestProject.PIN;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import org.pinfold.fixture.Http;

/** The base of tests with two profiles: a computer that holds no identity, and a phone. */
abstract class PhoneTest extends PadTest {
  static final String HOME = "Authenticator";
  static final String REVIEW = "Is this you signing in?";
  static final String SCAN = "Scan with your phone";
  static final String WITH_PHONE = "Sign in with your phone";

  /** A phone that has enrolled in the authenticator, in a new project with these settings. */
  PinPadPage authenticator(Map<String, ?> settings) {
    useCustomProject(settings);
    String activation =
        Http.encode(Map.of("acttoken", project.activationToken(user), "prerollid", user));
    return tab(phone()).open(project.url + "/app#" + activation).choosePin(PIN).at(HOME);
  }

  PinPadPage computer() {
    return tab(desktop()).open(signInUrl()).press(WITH_PHONE).at(SCAN);
  }

  static byte[] photograph(PinPadPage computer) {
    computer
        .page()
        .getByRole(AriaRole.IMG, new Page.GetByRoleOptions().setName("QR code"))
        .waitFor();
    return computer.page().screenshot();
  }

  /** Reads the QR code in a screenshot, with a library that the pages do not use. */
  static String scan(PinPadPage computer) {
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(photograph(computer)));
      int width = image.getWidth();
      int height = image.getHeight();
      int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
      return new QRCodeReader()
          .decode(
              new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels))))
          .getText();
    } catch (IOException | ReaderException e) {
      throw new AssertionError("The screenshot holds no QR code", e);
    }
  }

  static String code(PinPadPage pad) {
    return pad.page().locator(".big-code").innerText();
  }
}
