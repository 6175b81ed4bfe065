import { Account } from "./account/account";
import { adoptActivationInFragment } from "./enrol/step";
import { mount } from "./ui/mount";

adoptActivationInFragment();
await mount("account", (mounted) => <Account {...mounted} />);
