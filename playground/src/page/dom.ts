type Child = Node | string | false | undefined;

/** Makes an element. A string is only ever added as text, so data cannot become markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> | string,
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  Object.assign(made, typeof properties === "string" ? { className: properties } : properties);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function byId<E extends Element = HTMLElement>(id: string): E {
  return document.querySelector<E>(`#${id}`)!;
}

/** Prose in which `backticks` mark code. */
export function prose(text: string): Child[] {
  return text.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));
}

/** Redraws some controls, and gives the focus back to the one with the same id. */
export function keepingFocus(redraw: () => void): void {
  const focused = document.activeElement;
  redraw();
  if (focused?.id && !focused.isConnected) document.getElementById(focused.id)?.focus();
}
