import { adoptStyles } from "../ui/kit/adopt-styles.ts";
import styles from "./element.css?inline";
import type { View } from "./host.ts";

/** The views' files, as paths from this script. The build fills them in. */
declare const VIEW_FILES: { planner: string; order: string };

const scriptAddress = (document.currentScript as HTMLScriptElement | null)?.src || document.baseURI;
const namesInUse = new Set<string>();

/** An element without an id is known by its place among the others. */
function claimName(id: string): string {
  let number = 1;
  while (namesInUse.has(`${id}#${number}`)) number++;
  namesInUse.add(`${id}#${number}`);
  return `${id}#${number}`;
}

async function fetchBytes(address: string, signal: AbortSignal): Promise<Uint8Array> {
  // A price list must not come from an old cache.
  const response = await fetch(address, { signal, cache: "no-cache" }).catch(() => {
    throw new Error(`${address} could not be reached`);
  });
  if (!response.ok) throw new Error(`${address} answered with error ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Browsers remember a failed import, so each new try needs an address of its own. */
let failedImports = 0;

function importView(mode: string): Promise<View> {
  if (mode !== "planner" && mode !== "order") throw new Error(`mode must be "planner" or "order", not "${mode}"`);
  const address = new URL(VIEW_FILES[mode] + (failedImports ? `?try=${failedImports}` : ""), scriptAddress);
  return import(/* @vite-ignore */ address.href).catch(() => {
    failedImports++;
    throw new Error(`its files at ${address.origin} could not be reached, or that server sends no CORS header`);
  });
}

/** The page sees a shadow root's keys as coming from no field, so its one-key shortcuts would eat the typing. */
function keepTyping(event: Event): void {
  const { key, ctrlKey, metaKey, target } = event as KeyboardEvent;
  if (key?.length === 1 && !ctrlKey && !metaKey && (target as Element).matches("input, textarea, select")) {
    event.stopPropagation();
  }
}

class SawPlanElement extends HTMLElement {
  static readonly observedAttributes = ["mode", "src"];
  static readonly formAssociated = true;

  readonly #shadow = this.attachShadow({ mode: "open" });
  readonly #internals = this.attachInternals();
  #job: unknown;
  #name: string | undefined;
  #showing: AbortController | undefined;

  constructor() {
    super();
    adoptStyles(this.#shadow, [styles]);
    for (const type of ["keydown", "keypress", "keyup"]) this.#shadow.addEventListener(type, keepTyping);
  }

  get mode(): string {
    return this.getAttribute("mode") || "planner";
  }

  set mode(mode: string) {
    this.setAttribute("mode", mode ?? "");
  }

  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(src: string) {
    this.setAttribute("src", src ?? "");
  }

  get job(): unknown {
    return this.#job;
  }

  set job(job: unknown) {
    this.#job = job;
    this.#restart();
  }

  attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
    if (before !== after) this.#restart();
  }

  connectedCallback(): void {
    // A property that was set before this script ran hides its setter.
    for (const property of ["mode", "src", "job"].filter((name) => Object.hasOwn(this, name))) {
      const value: unknown = Reflect.get(this, property);
      Reflect.deleteProperty(this, property);
      Reflect.set(this, property, value);
    }
    this.#name ??= claimName(this.id);
    this.#restart();
  }

  disconnectedCallback(): void {
    namesInUse.delete(this.#name ?? "");
    this.#name = undefined;
    this.#restart();
  }

  #restart(): void {
    this.#showing?.abort();
    this.#shadow.replaceChildren();
    this.#internals.setFormValue(null);
    this.#internals.setValidity({});
    if (this.#name === undefined) return;
    this.#showing = new AbortController();
    const { signal } = this.#showing;
    this.#show(this.#name, signal).catch((error: Error) => signal.aborted || this.#showFailure(error));
  }

  async #show(name: string, signal: AbortSignal): Promise<void> {
    this.#showMessage("status", "Loading…");
    // Attributes that are set together start one load.
    await Promise.resolve();
    if (signal.aborted) return;
    const address = this.src ? new URL(this.src, document.baseURI).href : undefined;
    const [view, source] = await Promise.all([
      importView(this.mode),
      this.#job ?? (address && fetchBytes(address, signal)),
    ]);
    if (signal.aborted) return;
    const root = document.createElement("div");
    this.#shadow.replaceChildren(root);
    view.show({
      root,
      name,
      source,
      address,
      signal,
      internals: this.#internals,
      form: () => (this.getAttribute("name") && this.#internals.form) || undefined,
      emit: (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
    });
  }

  #showMessage(role: string, text: string): HTMLElement {
    const message = Object.assign(document.createElement("p"), { className: "element-message", textContent: text });
    message.setAttribute("role", role);
    this.#shadow.replaceChildren(message);
    return message;
  }

  #showFailure(error: Error): void {
    const retry = Object.assign(document.createElement("button"), { type: "button", textContent: "Try again" });
    retry.onclick = () => this.#restart();
    this.#showMessage("alert", `Sawplan could not start: ${error.message}. `).append(retry);
  }
}

if (!customElements.get("saw-plan")) customElements.define("saw-plan", SawPlanElement);
