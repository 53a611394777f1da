import { byId } from "./dom.js";
import { saved } from "../saving/storage.js";

/** The page follows the system until the button is pressed. */
export function setUpTheme(): void {
  const { style } = document.documentElement;
  style.colorScheme = saved.recall("theme") ?? "";
  byId("theme").onclick = () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const chosen = (style.colorScheme || system) === "dark" ? "light" : "dark";
    style.colorScheme = chosen;
    saved.remember("theme", chosen);
  };
}
