/**
 * The login button: `<script src="…/mpad.js" data-authurl="…" data-element="id">`.
 *
 * It runs on other people's pages, perhaps under a strict content security policy, so it adds no
 * markup from strings and no style sheet: styles set through the CSSOM need no permission.
 */

const LOOK: Partial<CSSStyleDeclaration> = {
  display: "inline-flex",
  alignItems: "center",
  justifyContent: "center",
  boxSizing: "border-box",
  minHeight: "48px",
  padding: "8px 24px",
  border: "1px solid transparent",
  borderRadius: "12px",
  background: "#2f5bea",
  color: "#fff",
  font: "600 1rem/1.25 system-ui, sans-serif",
  textDecoration: "none",
  outlineOffset: "2px",
  cursor: "pointer",
};

function webUrl(text: string | undefined): string | undefined {
  try {
    const url = text?.trim() ? new URL(text, document.baseURI) : undefined;
    return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}

function turnIntoButton(element: HTMLElement, url: string): void {
  const label = element.textContent.trim() || "Sign in with Pinfold";
  // A control inside a control is unusable with a screen reader, so an existing one is kept.
  const isControl = element instanceof HTMLAnchorElement || element instanceof HTMLButtonElement;
  const control = isControl ? element : document.createElement("button");
  if (control instanceof HTMLAnchorElement) {
    control.href = url;
  } else {
    control.type = "button";
    control.addEventListener("click", () => location.assign(url));
  }
  control.textContent = label;
  // A class means that the application styles the control itself.
  if (!control.className) Object.assign(control.style, LOOK);
  if (!isControl) element.replaceChildren(control);
}

function install({ authurl, element: id = "" }: DOMStringMap): void {
  const url = webUrl(authurl);
  const element = document.getElementById(id);
  if (!url) console.error("mpad.js: data-authurl must be an http or https URL.");
  else if (!element) console.error(`mpad.js: data-element is "${id}", but no element has that id.`);
  else turnIntoButton(element, url);
}

const settings = document.currentScript?.dataset ?? {};
if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", () => install(settings));
} else {
  install(settings);
}
