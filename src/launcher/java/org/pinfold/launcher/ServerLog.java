package org.pinfold.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinfold.platform.config.StartupFailure;

/** The log of an application server, read for why a deployment failed. */
public record ServerLog(Path file) {
  private static final Pattern SENTENCE =
      Pattern.compile(Pattern.quote(StartupFailure.PREFIX) + "(.+)");

  public StartupFailure failure() throws IOException {
    Matcher sentence = SENTENCE.matcher(new String(Files.readAllBytes(file), UTF_8));
    return new StartupFailure(
        sentence.find() ? sentence.group(1) : "the deployment failed; see " + file + ".");
  }
}
