// The Data pane as it is saved. Version 2 is a line with the choices, and then the text. Version 1
// was the text alone.
import * as v from "valibot";
import { CHOICES, type Data } from "../data/choices.js";
import { choicesOfVersion1 } from "../data/version-1.js";

const OPENING = "truelinq data 2 ";

export function toSaved({ text, choices }: Data): string {
  return `${OPENING}${JSON.stringify(choices)}\n${text}`;
}

export function fromSaved(saved: string): Data {
  if (!saved.startsWith(OPENING)) return { text: saved, choices: choicesOfVersion1(saved) };
  const end = saved.indexOf("\n");
  const text = saved.slice(end + 1);
  try {
    return { text, choices: v.parse(CHOICES, JSON.parse(saved.slice(OPENING.length, end))) };
  } catch {
    return { text: saved, choices: {} };
  }
}
