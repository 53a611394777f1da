import { byId } from "./dom.js";
import { recall, remember } from "../saving/storage.js";

/** The page follows the system until the button is pressed. */
export function setUpTheme(): void {
  const { style } = document.documentElement;
  style.colorScheme = recall("theme") ?? "";
  byId("theme").onclick = () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const chosen = (style.colorScheme || system) === "dark" ? "light" : "dark";
    style.colorScheme = chosen;
    remember("theme", chosen);
  };
}
