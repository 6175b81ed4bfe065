/** Lets the demo's page notice that a back-channel logout has ended its visit. */
const url = document.querySelector<HTMLElement>("[data-demo-url]")?.dataset.demoUrl;

async function watch(): Promise<void> {
  const status = await fetch(`${url}/status`)
    .then((response) => response.json())
    .catch(() => undefined);
  if (status?.signedIn === false) location.replace(`${url}/ended`);
  else timer = setTimeout(watch, 1000);
}

let timer = setTimeout(watch, 1000);

// The page's own Log out link ends the visit too, and must not be overtaken.
addEventListener("beforeunload", () => clearTimeout(timer));
