import type { SignInPage } from "./signin/page";
import { SignIn } from "./signin/sign-in";
import { mount } from "./ui/mount";

await mount<SignInPage>("pad", (mounted) => <SignIn {...mounted} />);
