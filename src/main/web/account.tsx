import { Account } from "./account/account";
import { mount } from "./ui/mount";

await mount("account", (mounted) => <Account {...mounted} />);
