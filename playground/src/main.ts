import { byId } from "./dom.js";
import { CSHARP, Editor, JSON_DATA, TYPESCRIPT } from "./editor.js";
import { currentPlace, drawNavigation, showPlace } from "./navigation.js";
import { showProblem, showResult } from "./results.js";
import { Runner } from "./runner.js";
import { sampleJson } from "./sample-data.js";
import { recall, remember } from "./storage.js";
import { setUpTheme } from "./theme.js";
import { Player } from "./trace/player.js";

const PAUSE_IN_TYPING = 600;

const runner = new Runner();
const player = new Player();
const code = new Editor(byId("code"), "Query in TypeScript", TYPESCRIPT, onEdit);
const data = new Editor(byId("data"), "Data as JSON", JSON_DATA, onEdit);
const csharp = new Editor(byId("csharp"), "The lesson's query in C#", CSHARP);
const main = byId("main");

let place = currentPlace();
let pendingRun: number | undefined;

/** What can be edited here: its editor, its key in storage and its text before any edit. */
function drafts(): { editor: Editor; key: string; original: string }[] {
  const { lesson, variant } = place;
  return [
    { editor: code, key: `${lesson.id}/${variant + 1}`, original: lesson.variants[variant].code },
    { editor: data, key: `${lesson.id}/data`, original: sampleJson(lesson.data) },
  ];
}

function openPlace(): void {
  place = currentPlace();
  showPlace(place);
  for (const { editor, key, original } of drafts()) editor.load(recall(key) ?? original);
  const twin = place.lesson.variants[place.variant].csharp;
  csharp.load(twin ?? "");
  byId("csharp-choice").hidden = twin === undefined;
  byId<HTMLInputElement>(twin === undefined ? "show-data" : "show-csharp").checked = true;
  markEdits();
  void run("start");
}

function markEdits(): void {
  const edited = drafts().some(({ editor, original }) => editor.text !== original);
  main.classList.toggle("edited", edited);
}

function onEdit(): void {
  for (const { editor, key, original } of drafts()) {
    remember(key, editor.text === original ? undefined : editor.text);
  }
  markEdits();
  main.dataset.state = "waiting";
  clearTimeout(pendingRun);
  pendingRun = window.setTimeout(() => void run("end"), PAUSE_IN_TYPING);
}

/** A lesson's trace waits at its start to be played. After an edit, its end shows the effect. */
async function run(showAt: "start" | "end"): Promise<void> {
  clearTimeout(pendingRun);
  main.dataset.state = "running";
  const outcome = await runner.run({ code: code.text, json: data.text });
  if (!outcome) return;
  showProblem(outcome.problem, (line) => code.selectLine(line));
  showResult(outcome);
  player.load(outcome.recording, showAt);
  if (main.dataset.state === "running") main.dataset.state = "done";
}

setUpTheme();
drawNavigation();
openPlace();

addEventListener("hashchange", openPlace);
addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) void run("end");
});
byId("run").onclick = () => void run("end");
byId("skip").onclick = () => byId("title").focus();
byId("reset").onclick = () => {
  for (const { editor, original } of drafts()) editor.replace(original);
  byId("run").focus();
  void run("start");
};
