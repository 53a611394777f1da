import { placeAt } from "./course/places.js";
import { prepare, translateCSharp } from "./page/attempt.js";
import { byId } from "./page/dom.js";
import { markSolved, setUpNavigation, showPlace } from "./page/navigation.js";
import { showProblem, showRemarks, showResults } from "./page/results.js";
import { setUpSharing } from "./page/sharing.js";
import { setUpTheme } from "./page/theme.js";
import { Workbench } from "./page/workbench.js";
import { remarksOnGaps, remarksOnRounding } from "./remarks.js";
import { explained } from "./running/attempt.js";
import type { Outcome } from "./running/protocol.js";
import { Runner } from "./running/runner.js";
import type { Language } from "./saving/link.js";
import { Player } from "./trace/player.js";

const PAUSE_IN_TYPING = 600;
/** In pixels: enough of the result for an error, or its first rows. */
const LEAST_IN_VIEW = 200;

/** A lesson's trace waits at its start to be played. After an edit, its end shows the effect. */
type ShowAt = "start" | "end";

let place = placeAt(location.hash.slice(1));
let pendingRun: number | undefined;
/** Counts the runs, so that one can tell that it has been overtaken. */
let latestRun = 0;

const main = byId("main");
const runner = new Runner();
const workbench = new Workbench(place, onEdit, onRestore);
const player = new Player((line) => workbench.mark(line));

/** Code from a link waits for Run. Until then, not even an edit runs it. */
const isHeld = (): boolean => main.dataset.state === "held";

function openPlace(): void {
  stop();
  place = placeAt(location.hash.slice(1));
  showPlace(place);
  workbench.open(place);
  if (place.kind !== "link") return void run("start");
  const { fault } = place;
  main.dataset.state = "held";
  show(
    { problem: fault ? { title: "This link cannot be opened", advice: fault } : undefined },
    "start",
  );
}

function stop(): void {
  clearTimeout(pendingRun);
  runner.cancel();
  latestRun++;
}

function onEdit(): void {
  if (isHeld()) return;
  stop();
  main.dataset.state = "waiting";
  pendingRun = window.setTimeout(() => void run("end"), PAUSE_IN_TYPING);
}

function onRestore(): void {
  if (!isHeld()) void run("start");
}

async function run(showAt: ShowAt): Promise<void> {
  stop();
  const thisRun = latestRun;
  main.dataset.state = "running";
  workbench.editor.recheck();
  const attempt = await prepare(workbench, place);
  if (thisRun !== latestRun) return;
  const outcome = attempt.request ? await runner.run(attempt.request) : {};
  if (!outcome || thisRun !== latestRun) return;
  show(explained(outcome, attempt), showAt);
  if (place.kind === "exercise" && outcome.verdict?.isRight) markSolved(place);
  main.dataset.state = "done";
}

function show(outcome: Outcome, at: ShowAt): void {
  showProblem(outcome.problem, (line) => {
    if (workbench.language === "csharp") byId("show-csharp").click();
    workbench.editor.selectLine(line);
  });
  showResults(outcome);
  const { data, editor, language } = workbench;
  showRemarks([
    ...(outcome.recording ? remarksOnGaps(data.gaps(), editor.text, language) : []),
    ...remarksOnRounding(outcome.results ?? [], language),
  ]);
  player.load(outcome.recording, at);
}

/** For a press of Run. An empty pane gives way to the other, as in a link that holds only C#. */
async function runIn(language: Language): Promise<void> {
  const hasCode = workbench.editors[language].text.trim() !== "";
  if (hasCode) workbench.workIn(language);
  await run("end");
  showResultPanel();
}

/** On a narrow screen, the result is below the editors. */
function showResultPanel(): void {
  const { top } = byId("output").getBoundingClientRect();
  const isInView = top >= 0 && top + LEAST_IN_VIEW <= innerHeight;
  if (!isInView) byId("result").scrollIntoView({ block: "nearest" });
  byId("output").scrollTop = 0;
}

setUpTheme();
setUpNavigation();
setUpSharing(() => ({
  language: workbench.language,
  code: workbench.editor.text,
  data: workbench.data.data.text,
  choices: workbench.data.data.choices,
}));
openPlace();

addEventListener("hashchange", openPlace);
addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
  if (key !== "Enter" || !(ctrlKey || metaKey)) return;
  const pane = (target as Element).closest("#code, #csharp")?.id;
  void runIn(pane ? (pane === "csharp" ? "csharp" : "typescript") : workbench.language);
});
byId("run").onclick = () => runIn("typescript");
byId("run-csharp").onclick = () => runIn("csharp");
byId("run-link").onclick = () => {
  void runIn(workbench.language);
  byId("output").focus({ preventScroll: true });
};
byId("show-translated").onchange = () => void translateCSharp(workbench);
