// The list of pages, which a narrow screen shows only on request.
const button = document.querySelector("#menu")!;

export function startMenu(): void {
  button.addEventListener("click", () => showMenu(!document.body.classList.contains("menu-open")));
  // A link to a heading of this page loads nothing, so the menu would go on covering the text.
  document.addEventListener("click", ({ target }) => {
    if ((target as Element).closest("a")) showMenu(false);
  });
  document.querySelector("#pages [aria-current]")?.scrollIntoView({ block: "nearest" });
}

function showMenu(isOpen: boolean): void {
  document.body.classList.toggle("menu-open", isOpen);
  button.setAttribute("aria-expanded", String(isOpen));
}
