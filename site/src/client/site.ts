// The search box and the menu.
import { createSearch, type Topic } from "./ranking.js";

const assets = (document.currentScript as HTMLScriptElement).src;
const form = document.querySelector<HTMLFormElement>("#search")!;
const input = form.querySelector("input")!;
const results = form.querySelector<HTMLElement>("#results")!;
const menu = document.querySelector("#menu")!;

let loading: Promise<(query: string) => Topic[]> | undefined;

function loadSearch(): NonNullable<typeof loading> {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("topics.js", assets).href;
    script.onload = () => resolve(createSearch((window as unknown as { topics: Topic[] }).topics));
    script.onerror = reject;
    document.head.append(script);
  });
  return loading;
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function resultFor({ url, title, page, text }: Topic): HTMLElement {
  const link = element("a", element("b", title), element("small", page), element("span", text));
  link.setAttribute("href", new URL(`../${url}`, assets).href);
  return element("li", link);
}

async function showResults(): Promise<void> {
  const search = await loadSearch();
  const query = input.value.trim();
  const found = search(query);
  results.querySelector("p")!.textContent = found.length > 0 ? "" : `Nothing matches “${query}”.`;
  results.querySelector("ul")!.replaceChildren(...found.map(resultFor));
  results.hidden = query === "";
}

function moveFocus(step: number): void {
  const stops = [input, ...results.querySelectorAll("a")];
  stops[stops.indexOf(document.activeElement as HTMLAnchorElement) + step]?.focus();
}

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
document.addEventListener("click", ({ target }) => {
  if (target !== input) results.hidden = true;
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === input) return;
  event.preventDefault();
  input.focus();
});
menu.addEventListener("click", () => {
  menu.setAttribute("aria-expanded", String(document.body.classList.toggle("menu-open")));
});
document.querySelector("#pages [aria-current]")?.scrollIntoView({ block: "nearest" });
