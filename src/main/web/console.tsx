import { render } from "preact";
import { Console } from "./console/console";
import { type ConsoleConfig, completeSignIn } from "./console/session";

const root = document.getElementById("console");
if (!root?.dataset.page) throw new Error("The page has no #console with data-page");
const config: ConsoleConfig = JSON.parse(root.dataset.page);
const signInResult = await completeSignIn(config);
root.replaceChildren();
render(<Console config={config} signInResult={signInResult} />, root);
