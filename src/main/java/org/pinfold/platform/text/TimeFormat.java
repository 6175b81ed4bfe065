package org.pinfold.platform.text;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Times as pages, mail and messages put them. */
public final class TimeFormat {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMMM uuuu 'at' HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private TimeFormat() {}

  public static String of(Instant time) {
    return TIME.format(time);
  }

  /** Rounded to the unit that a person would use. */
  public static String of(Duration span) {
    long seconds = Math.max(1, span.toSeconds());
    if (seconds < 60) {
      return count(seconds, "second");
    }
    long minutes = Math.round(seconds / 60.0);
    return minutes == 60 || minutes >= 120
        ? count(Math.round(minutes / 60.0), "hour")
        : count(minutes, "minute");
  }

  private static String count(long number, String unit) {
    return number + " " + unit + (number == 1 ? "" : "s");
  }
}
