package org.pinfold.client.cli;

import org.pinfold.client.sdk.Otp;
import org.pinfold.client.sdk.User;
import picocli.CommandLine.Command;

@Command(name = "otp", description = "Print a one-time password.")
final class GetOtp extends UserCommand {
  @Override
  Report run(Account account) throws Stop {
    User user = account.user();
    Otp otp =
        Stop.valueOf(
            account.authenticate(pin -> account.sdk().finishAuthenticationOtp(user, pin)), user);
    Stop.unlessOk(otp.status(), user);
    System.err.println("It works once, within " + otp.ttlSeconds() + " seconds.");
    return Report.done(otp.otp())
        .about(user)
        .with("otp", otp.otp())
        .with("expireTime", otp.expireTime())
        .with("ttlSeconds", otp.ttlSeconds())
        .with("nowTime", otp.nowTime());
  }
}
