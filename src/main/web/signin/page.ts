import type { Activation } from "../device/device";
import type { PageData } from "../ui/mount";

/** The sign-in page's `data-page`. */
export interface SignInPage extends PageData {
  appName: string;
  flowUrl: string;
  restartUrl?: string;
  mailboxUrl?: string;
  loginHint?: string;
  selectAccount: boolean;
  activation?: Activation;
  activationExpired: boolean;
}
