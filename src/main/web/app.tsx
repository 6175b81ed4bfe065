import { App } from "./app/app";
import { adoptActivationInFragment } from "./enrol/step";
import { mount } from "./ui/mount";

adoptActivationInFragment();
await mount("app", (mounted) => <App {...mounted} />);
