// Each step as a sentence.
import { element } from "../page/dom.js";
import type { Item, Recording, StageStep } from "../running/protocol.js";
import { counted, quoted } from "../words.js";
import { SORTS } from "./board.js";

type Phrase = string | Node;

/** Weaves nodes into a sentence. */
function say(text: TemplateStringsArray, ...nodes: Phrase[]): Phrase[] {
  return text.flatMap((part, index) => (index < nodes.length ? [part, nodes[index]] : [part]));
}

const value = (item: Item): Node => element("b", {}, quoted(item));

export function narrate(recording: Recording, position: number): Phrase[] {
  const { steps, isPartial } = recording;
  if (position === 0) return ["Press Play to watch the query run, or go a step at a time."];
  const step = steps[position - 1];
  const sentence =
    step.type === "log"
      ? say`Your code prints ${element("b", {}, step.text)}.`
      : sentenceFor(recording, step);
  if (position < steps.length) return sentence;
  const ending = isPartial
    ? `The trace is cut short: the query went on after these ${counted(position, "step")}.`
    : tally(recording);
  return [...sentence, " ", element("span", "ending", ending)];
}

function tally({ stages, steps }: Recording): string {
  if (!steps.some(({ type }) => type === "open"))
    return "Nothing asked for an element, so no query ran.";
  const read = steps.filter((step) => step.type === "pass" && stages[step.stage].isSource);
  const calls = steps.filter(({ type }) => type === "call");
  // The calls that a piped operator makes are not recorded, so none seen does not mean none made.
  const called = calls.length > 0 ? `, ${counted(calls.length, "call")} of your functions` : "";
  return `In all: ${counted(read.length, "element")} read${called}.`;
}

function sentenceFor({ stages }: Recording, step: StageStep): Phrase[] {
  const nameOf = (stage: number): Node => element("code", {}, stages[stage].name);
  const { execution, isSource, name: method } = stages[step.stage];
  const name = nameOf(step.stage);
  switch (step.type) {
    case "build":
      return isSource
        ? say`${name} is taken as a source. Nothing is read yet.`
        : say`${name} is added to the query. Nothing runs yet.`;
    case "open":
      if (step.run > 1) return say`${name} starts over: this is enumeration ${String(step.run)}.`;
      return execution === "immediate"
        ? say`${name} needs an answer now, so it starts the query.`
        : say`${name} is opened.`;
    case "pull":
      return say`${nameOf(step.reader)} asks ${name} for an element.`;
    case "pass":
      return say`${name} hands ${value(step.item)} to ${nameOf(step.reader)}.`;
    case "call": {
      const given = element("b", {}, step.args.map(({ label }) => label).join(", ") || "nothing");
      if (step.group) return say`${name} files ${given} under ${value(step.item)}.`;
      return SORTS.test(method) && step.args.length === 1
        ? say`${name} works out the key of ${given}: ${value(step.item)}.`
        : say`${name} calls your function with ${given}, and gets ${value(step.item)}.`;
    }
    case "drop":
      return say`${name} drops ${value(step.item)}. It goes no further.`;
    case "result":
      return say`${name} returns ${value(step.item)}.`;
    case "error":
      return say`${name} throws ${element("b", {}, step.message)}`;
    case "close":
      if (step.reason === "failed") return say`${name} ends with the error.`;
      if (step.reason === "early") return say`${name} is closed early: no more is needed from it.`;
      return execution === "immediate" ? say`${name} is done.` : say`${name} has no more to give.`;
  }
}
