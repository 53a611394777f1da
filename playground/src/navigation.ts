// The address names the lesson and its variant, as in #streaming/2.
import { byId, element, fill, prose } from "./dom.js";
import { LESSONS, SANDBOX, type Lesson } from "./lessons.js";

const PAGES = [...LESSONS, SANDBOX];

export interface Place {
  readonly lesson: Lesson;
  readonly variant: number;
}

export function currentPlace(): Place {
  const [id, number] = location.hash.slice(1).split("/");
  const lesson = PAGES.find((page) => page.id === id) ?? LESSONS[0];
  const variant = Number(number) - 1;
  return { lesson, variant: variant in lesson.variants ? variant : 0 };
}

export function drawNavigation(): void {
  const numberOf = (page: Lesson): string =>
    page === SANDBOX ? "+" : String(LESSONS.indexOf(page) + 1);
  const links = PAGES.map((page) =>
    element("a", { href: `#${page.id}` }, element("span", "number", numberOf(page)), page.title),
  );
  fill(byId("lessons"), ...links.map((link) => element("li", {}, link)));

  const menu = byId<HTMLSelectElement>("menu");
  const options = PAGES.map((page) =>
    element("option", { value: page.id }, `${numberOf(page)}\u2002${page.title}`),
  );
  fill(menu, ...options);
  menu.onchange = () => (location.hash = menu.value);
}

export function showPlace({ lesson, variant }: Place): void {
  const index = PAGES.indexOf(lesson);
  document.title = `${lesson.title} · truelinq playground`;
  byId("title").textContent = lesson.title;
  fill(byId("idea"), ...prose(lesson.idea));
  fill(byId("watch"), ...prose(lesson.variants[variant].watch));
  byId<HTMLSelectElement>("menu").value = lesson.id;
  byId("lessons")
    .querySelectorAll("a")
    .forEach((link, page) => (link.ariaCurrent = page === index ? "page" : null));

  // The buttons are kept within a lesson, so that the keyboard's focus is too.
  const variants = byId("variants");
  if (variants.dataset.lesson !== lesson.id) {
    variants.dataset.lesson = lesson.id;
    variants.hidden = lesson.variants.length === 1;
    const choices = lesson.variants.map(({ label }, each) => {
      const onchange = (): string => (location.hash = `${lesson.id}/${each + 1}`);
      const input = element("input", { type: "radio", name: "variant", onchange });
      return element("label", {}, input, label);
    });
    fill(variants, ...choices);
  }
  variants.querySelectorAll("input")[variant].checked = true;

  const next = PAGES.at(index + 1);
  const link = byId<HTMLAnchorElement>("next");
  link.hidden = !next;
  link.href = `#${next?.id}`;
  link.textContent = `Next: ${next?.title}`;
  link.onclick = () => byId("title").focus();
}
