// What one stage looks like at one step.
import { element, fill } from "../page/dom.js";
import type { Item, StageInfo } from "../running/protocol.js";
import { counted, quoted } from "../words.js";
import { sourceToken, type RunState, type StageState, type Status, type Token } from "./board.js";

const MAX_CHIPS = 14;
const MAX_ROWS = 6;
const MAX_GROUPS = 5;

const STATUS_WORDS: Record<Status, string> = {
  unbuilt: "not reached",
  idle: "not started",
  open: "open",
  finished: "finished",
  early: "closed early",
  failed: "failed",
};

export function drawCard(
  card: HTMLElement,
  stage: number,
  info: StageInfo,
  state: StageState,
): void {
  const run = state.shown;
  const subtitle = run.contents ? `array of ${run.contents.length.toLocaleString("en")}` : run.code;
  const kind = info.isSource ? "source" : info.execution;
  card.dataset.kind = kind;
  card.dataset.status = run.status;
  fill(
    card,
    element(
      "header",
      {},
      element("h3", { title: info.name }, info.name),
      element("span", "kind", kind),
    ),
    element("p", { className: "arguments", title: subtitle }, subtitle),
    element(
      "div",
      "trays",
      info.isSource ? sourceTray(stage, run) : heldTray(info, run),
      readout(run),
      element(
        "div",
        "gone",
        !run.contents && run.passed.length > 0 && tray("passed", "passed on", outlines(run.passed)),
        run.dropped.length > 0 && tray("dropped", "dropped", chips(run.dropped)),
      ),
    ),
    element(
      "footer",
      {},
      element("span", "status", run.awaits === undefined ? STATUS_WORDS[run.status] : "waiting…"),
      run.number > 1 && element("span", "again", `run ${run.number}`),
      state.calls > 0 && element("span", "tally", counted(state.calls, "call")),
      info.isSource && run.number > 0 && element("span", "tally", `${run.passed.length} read`),
    ),
  );
}

function readout({ readout: step }: RunState): Node | undefined {
  if (!step) return undefined;
  if (step.type === "error") return element("p", "readout threw", step.message.split(":")[0]);
  const given = step.type === "call" ? `${step.args.map(({ label }) => label).join(", ")} ` : "";
  const text = step.type === "call" ? `${given}→ ` : "returns ";
  const properties = { className: `readout ${step.type}`, title: step.item.detail };
  return element("p", properties, text, element("b", {}, quoted(step.item)));
}

/** The source keeps its elements: those that were read stay behind as outlines. */
function sourceTray(stage: number, run: RunState): Node {
  const { contents, passed, status } = run;
  if (!contents) return element("p", "aside", "Makes each element only when it is asked.");
  const hasRows = contents.items.some(({ facts }) => facts);
  const room = hasRows ? MAX_ROWS : MAX_CHIPS;
  const start = Math.max(0, Math.min(passed.length - 3, contents.items.length - room));
  const shown = contents.items.slice(start, start + room).map((item, offset) => {
    const index = start + offset;
    const made = index < passed.length ? outline(item) : chip(sourceToken(stage, run, index, item));
    if (item.facts) made.append(element("small", "facts", item.facts));
    return made;
  });
  const rest = contents.length - start - shown.length;
  const unread = status === "early" ? contents.length - passed.length : 0;
  return element(
    "div",
    "tray source",
    element("ul", hasRows ? "chips rows" : "chips", more(start), ...shown, more(rest)),
    unread > 0 && element("p", "never-read", `${counted(unread, "element")} never read`),
  );
}

function heldTray({ execution }: StageInfo, { held }: RunState): Node | undefined {
  if (held.length === 0) return undefined;
  const groups = new Map<number, Token[]>();
  for (const token of held) {
    if (token.group) groups.set(token.group.id, [...(groups.get(token.group.id) ?? []), token]);
  }
  const loose = held.filter((token) => !token.group);
  const title = { streaming: "in hand", buffering: "holding", immediate: "received" }[execution];
  const shownGroups = [...groups.values()].slice(0, MAX_GROUPS);
  return tray(
    "held",
    title,
    ...shownGroups.map((members) =>
      element("div", "group", element("span", "key", members[0].group!.label), chips(members)),
    ),
    groups.size > MAX_GROUPS &&
      element("p", "aside", `and ${counted(groups.size - MAX_GROUPS, "more group")}`),
    loose.length > 0 && chips(loose),
  );
}

function tray(className: string, title: string, ...children: (Node | false)[]): Node {
  return element("div", `tray ${className}`, element("h4", {}, title), ...children);
}

function chips(tokens: readonly Token[]): Node {
  const latest = tokens.slice(-MAX_CHIPS);
  return element("ul", "chips", more(tokens.length - latest.length), ...latest.map(chip));
}

function outlines(items: readonly Item[]): Node {
  const latest = items.slice(-MAX_ROWS);
  return element("ul", "chips", more(items.length - latest.length), ...latest.map(outline));
}

/** What an element leaves behind when it moves on. */
function outline({ label, detail }: Item): HTMLElement {
  return element("li", { className: "chip read", title: detail }, element("span", {}, label));
}

function chip({ id, item, keys }: Token): HTMLElement {
  const made = element(
    "li",
    { className: "chip", title: item.detail },
    element("span", {}, item.label),
    keys.length > 0 && element("small", {}, keys.join(", ")),
  );
  made.dataset.token = id;
  return made;
}

function more(count: number): Node | false {
  return count > 0 && element("li", "more", `+${count.toLocaleString("en")}`);
}
