import { createSearch, type Hit, type Search } from "../search/ranking.js";
import type { Topic } from "../search/topic.js";

const assets = (document.currentScript as HTMLScriptElement).src;
const form = document.querySelector<HTMLFormElement>("#search")!;
const input = form.querySelector("input")!;
const results = form.querySelector<HTMLElement>("#results")!;

let loading: Promise<Search> | undefined;

export function startSearchBox(): void {
  input.addEventListener("input", showResults);
  input.addEventListener("focus", showResults);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await showResults();
    results.querySelector("a")?.click();
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Escape") results.hidden = true;
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    moveFocus(event.key === "ArrowDown" ? 1 : -1);
  });
  document.addEventListener("focusin", ({ target }) => {
    if (!form.contains(target as Node)) results.hidden = true;
  });
  document.addEventListener("click", ({ target }) => {
    if (target !== input) results.hidden = true;
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input) return;
    event.preventDefault();
    input.focus();
  });
}

/** After a failure, the next call tries again. */
function loadSearch(): Promise<Search> {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("topics.js", assets).href;
    script.onload = () => resolve(createSearch((window as unknown as { topics: Topic[] }).topics));
    script.onerror = () => {
      loading = undefined;
      script.remove();
      reject(new Error("The index did not load."));
    };
    document.head.append(script);
  });
  return loading;
}

async function showResults(): Promise<void> {
  const search = await loadSearch().catch(() => undefined);
  const query = input.value.trim();
  const hits = search?.(query) ?? [];
  const excuse = search ? `Nothing matches “${query}”.` : "Search did not load. Type to try again.";
  results.querySelector("p")!.textContent = hits.length > 0 ? "" : excuse;
  results.querySelector("ul")!.replaceChildren(...hits.map(resultFor));
  results.hidden = query === "" || !form.contains(document.activeElement);
}

function resultFor({ topic: { url, title, page }, excerpt }: Hit): HTMLElement {
  const parts = excerpt.map(({ text, isMatch }) => (isMatch ? element("mark", text) : text));
  const link = element("a", element("b", title), element("small", page), element("span", ...parts));
  link.setAttribute("href", new URL(`../${url}`, assets).href);
  return element("li", link);
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function moveFocus(step: number): void {
  const stops = [input, ...results.querySelectorAll("a")];
  stops[stops.indexOf(document.activeElement as HTMLAnchorElement) + step]?.focus();
}
