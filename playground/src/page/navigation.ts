// The contents, the lesson's text and steps, and how far the learner has come.
import { LESSONS, OWN_QUERY, PARTS } from "../course/course.js";
import type { Exercise, Lesson } from "../course/lesson.js";
import { PLACES, type Place } from "../course/places.js";
import { saved } from "../saving/storage.js";
import { byId, element, fill, prose } from "./dom.js";

const EXERCISES = PLACES.filter(({ kind }) => kind === "exercise");

const isSolved = ({ address }: Place): boolean => saved.recall(`${address}/solved`) !== undefined;

export function setUpNavigation(): void {
  byId("manual").hidden = !/\/playground\/(index\.html)?$/.test(location.pathname);
  byId("skip").onclick = byId("next").onclick = () => byId("title").focus();
  byId("contents").onclick = ({ target }) => {
    if (!(target as Element).closest("a")) return;
    byId("contents").hidePopover();
    byId("title").focus();
  };
}

export function markSolved(place: Place): void {
  saved.remember(`${place.address}/solved`, "yes");
  showProgress(place);
}

export function showPlace(place: Place): void {
  const { lesson } = place;
  const number = LESSONS.indexOf(lesson) + 1;
  document.title = `${lesson.title} · truelinq playground`;
  byId("main").dataset.place = place.kind;
  byId("position-in-course").textContent =
    number > 0 ? `Lesson ${number} of ${LESSONS.length}` : "Lessons";
  byId("title").textContent = lesson.title;
  fill(byId("idea"), ...prose(lesson.idea));
  fill(byId("watch"), ...prose(place.kind === "exercise" ? place.step.task : place.step.watch));
  if (place.kind === "exercise") showHelp(place.step);
  showSteps(place);
  showProgress(place);

  const next = place.kind === "link" ? undefined : PLACES.at(PLACES.indexOf(place) + 1);
  const link = byId<HTMLAnchorElement>("next");
  link.hidden = !next;
  link.href = `#${next?.address}`;
  link.textContent = `Next: ${next?.lesson === lesson ? next.step.label : next?.lesson.title}`;
}

/** The answer is shown beside the editors, so it neither replaces an attempt nor counts as one. */
function showHelp({ hint, answer }: Exercise): void {
  fill(byId("hint-typescript"), ...prose(hint.code));
  fill(byId("hint-csharp"), ...prose(hint.csharp));
  byId("answer-typescript").textContent = answer.code;
  byId("answer-csharp").textContent = answer.csharp;
  for (const id of ["help", "solution"]) byId<HTMLDetailsElement>(id).open = false;
}

/** The links are kept within a lesson, so that the keyboard's focus is too. */
function showSteps({ lesson, address }: Place): void {
  const list = byId("steps");
  if (list.dataset.lesson !== lesson.id) {
    const steps = PLACES.filter((place) => place.lesson === lesson);
    list.dataset.lesson = lesson.id;
    list.hidden = steps.length < 2;
    const links = steps.map(({ address, kind, step }) =>
      element(
        "a",
        { href: `#${address}`, className: kind },
        step.label,
        element("small", {}, kind),
      ),
    );
    fill(list, ...links.map((link) => element("li", {}, link)));
  }
  for (const link of list.querySelectorAll("a")) {
    link.ariaCurrent = link.hash === `#${address}` ? "step" : null;
  }
}

function showProgress(current: Place): void {
  const solved = EXERCISES.filter(isSolved);
  byId("progress").textContent = `${solved.length} of ${EXERCISES.length} solved`;
  for (const link of byId("steps").querySelectorAll("a")) {
    if (!solved.some(({ address }) => link.hash === `#${address}`)) continue;
    link.classList.add("solved");
    link.lastChild!.textContent = "solved";
  }
  const parts = [...PARTS, { title: "And then", lessons: [OWN_QUERY] }].map(({ title, lessons }) =>
    element(
      "div",
      {},
      element("h2", {}, title),
      element("ul", {}, ...lessons.map((lesson) => contentsEntry(lesson, current))),
    ),
  );
  fill(byId("contents"), ...parts);
}

function contentsEntry(lesson: Lesson, current: Place): Node {
  const exercises = EXERCISES.filter((place) => place.lesson === lesson);
  const solved = exercises.filter(isSolved).length;
  const link = element(
    "a",
    { href: `#${lesson.id}`, ariaCurrent: lesson === current.lesson ? "page" : null },
    element("span", "number", String(LESSONS.indexOf(lesson) + 1 || "+")),
    lesson.title,
    exercises.length > 0 &&
      element(
        "small",
        solved === exercises.length ? "solved" : "",
        `${solved} of ${exercises.length}`,
      ),
  );
  return element("li", {}, link);
}
