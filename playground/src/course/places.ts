// What the address names: an example as in #streaming/2, an exercise as in #where/even, or a link.
import { fromFragment, isLink, type Shared } from "../saving/link.js";
import type { Check } from "../running/protocol.js";
import { LESSONS, OWN_QUERY } from "./course.js";
import type { Example, Exercise, Lesson } from "./lesson.js";
import { OTHER_DATA } from "./other-data.js";
import { sampleJson } from "./sample-data.js";

export type Place = { readonly address: string; readonly lesson: Lesson } & (
  | { readonly kind: "example"; readonly step: Example }
  | { readonly kind: "exercise"; readonly step: Exercise }
  | {
      readonly kind: "link";
      readonly step: Example;
      readonly shared: Shared;
      readonly fault?: string;
    }
);

/** Every example and exercise, in the order of the course. */
export const PLACES: readonly Place[] = [...LESSONS, OWN_QUERY].flatMap((lesson) => [
  ...lesson.examples.map((step, index): Place => ({
    kind: "example",
    lesson,
    step,
    address: `${lesson.id}/${index + 1}`,
  })),
  ...lesson.exercises.map((step): Place => ({
    kind: "exercise",
    lesson,
    step,
    address: `${lesson.id}/${step.id}`,
  })),
]);

const LINKED: Lesson = {
  id: "link",
  title: "A shared query",
  idea: "This code came with the link. It runs only when you press Run, and cannot reach this page, your saved edits or the network.",
  data: [],
  examples: [],
  exercises: [],
};

export function placeAt(given: string): Place {
  // Mail and chat programs escape a link's characters, break it, or take punctuation for its end.
  const fragment = given
    .replace(/%(?:25)*([0-7][\da-f])/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\s/g, "")
    .replace(/[^\w/-].*/, "");
  if (isLink(fragment)) return linkedPlace(fragment);
  return (
    PLACES.find(({ address }) => address === fragment) ??
    PLACES.find(({ lesson }) => lesson.id === fragment.split("/")[0]) ??
    PLACES[0]
  );
}

/** The text of the Data pane, before any edit. */
export function originalData(place: Place): string {
  if (place.kind === "link") return place.shared.data;
  return sampleJson(place.kind === "exercise" ? place.step.data : place.lesson.data);
}

export function checkFor({ answer, data, demands = [] }: Exercise): Check {
  const otherData = OTHER_DATA.map((all) =>
    Object.fromEntries(data.map((name) => [name, all[name]])),
  );
  return { answer: answer.code, otherData, demands };
}

function linkedPlace(address: string): Place {
  let shared: Shared = { language: "typescript", code: "", data: "", choices: {} };
  let fault: string | undefined;
  try {
    shared = fromFragment(address);
  } catch (error) {
    fault = (error as Error).message;
  }
  const step = {
    label: "Query",
    watch: "Changes that you make here are not saved. To keep them, press Share for a new link.",
    code: shared.language === "typescript" ? shared.code : "",
    csharp: shared.language === "csharp" ? shared.code : "",
  };
  return { kind: "link", address, lesson: LINKED, step, shared, fault };
}
