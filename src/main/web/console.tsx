import { render } from "preact";
import { Console } from "./console/console";
import { arrive, type Site } from "./console/session";

const root = document.getElementById("console");
if (!root?.dataset.page) throw new Error("The page has no #console with data-page");
const site: Site = JSON.parse(root.dataset.page);
const arrival = await arrive(site);
root.replaceChildren();
render(<Console site={site} arrival={arrival} />, root);
