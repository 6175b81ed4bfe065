package org.pinfold.client.cli;

import org.pinfold.client.sdk.Result;
import org.pinfold.client.sdk.Status;
import org.pinfold.client.sdk.User;

/** Ends a command early, with its report. */
final class Stop extends Exception {
  private static final long serialVersionUID = 1;

  final transient Report report;

  Stop(Report report) {
    super(null, null, false, false);
    this.report = report;
  }

  static void unlessOk(Status status, User user) throws Stop {
    if (!status.isOk()) {
      throw new Stop(Report.of(status, user));
    }
  }

  static <T> T valueOf(Result<T> result, User user) throws Stop {
    unlessOk(result.status(), user);
    return result.value();
  }

  static <T> T valueOf(Result<T> result) throws Stop {
    if (!result.isOk()) {
      throw new Stop(Report.of(result.status()));
    }
    return result.value();
  }
}
