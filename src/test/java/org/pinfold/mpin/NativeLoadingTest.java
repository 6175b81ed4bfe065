package org.pinfold.mpin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.milagro.amcl.RAND;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import supranational.blst.P1;

/** Each class loader here stands for one deployment of the WAR, or for the SDK's jar. */
class NativeLoadingTest {
  private final Logger log = Logger.getLogger(FastestBls381.class.getName());
  private final List<String> warnings = new ArrayList<>();
  private final String expected = Curve.BLS381.pureJava().identityPoint(new byte[0], null).hex();

  @BeforeEach
  void listen() {
    log.setFilter(
        record -> {
          warnings.add(record.getMessage());
          return false;
        });
  }

  @AfterEach
  void stopListening() {
    log.setFilter(null);
  }

  @Test
  void blstLoadsAgainWhileAnEarlierDeploymentStillHoldsIt() throws Exception {
    try (Deployment first = new Deployment(true);
        Deployment second = new Deployment(true)) {
      assertThat(first.identityPoint("mpin")).isEqualTo(expected);
      assertThat(second.identityPoint("mpin")).isEqualTo(expected);
      assertThat(second.askedForBlst).isTrue();
      assertThat(warnings).isEmpty();
    }
  }

  @Test
  void withoutABinaryMilagroStandsInAndSaysSoOnce() throws Exception {
    try (Deployment deployment = new Deployment(false)) {
      assertThat(deployment.identityPoint("mpin")).isEqualTo(expected);
      assertThat(deployment.identityPoint("mpin")).isEqualTo(expected);
      assertThat(warnings).singleElement().asString().contains("runs on Milagro");
    }
  }

  @Test
  void pureJavaNeverAsksForAJblstClass() throws Exception {
    try (Deployment deployment = new Deployment(true)) {
      assertThat(deployment.identityPoint("pureJava")).isEqualTo(expected);
      assertThat(deployment.askedForBlst).isFalse();
    }
  }

  private static final class Deployment extends URLClassLoader {
    private final boolean hasBinary;
    private boolean askedForBlst;

    Deployment(boolean hasBinary) {
      super(
          Stream.of(Curve.class, RAND.class, P1.class)
              .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
              .toArray(URL[]::new),
          ClassLoader.getPlatformClassLoader());
      this.hasBinary = hasBinary;
    }

    String identityPoint(String factory) throws Exception {
      Class<?> curve = loadClass(Curve.class.getName());
      Object mpin = curve.getMethod(factory).invoke(curve.getField("BLS381").get(null));
      Object point =
          loadClass(MPin.class.getName())
              .getMethod("identityPoint", byte[].class, loadClass(G2.class.getName()))
              .invoke(mpin, new byte[0], null);
      return (String) point.getClass().getMethod("hex").invoke(point);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      askedForBlst |= name.startsWith("supranational.");
      return super.findClass(name);
    }

    @Override
    public InputStream getResourceAsStream(String name) {
      return hasBinary ? super.getResourceAsStream(name) : null;
    }
  }
}
