// Code runs in a worker, inside a sandboxed frame. The frame has no origin, so the worker has no
// storage. The worker inherits the frame's content policy, so it has no network on any server.
import * as v from "valibot";
import { element } from "../page/dom.js";
import { secondsFor } from "./limits.js";
import { EXTRAS } from "./modules.js";
import {
  OUTCOME,
  POSITION,
  type Outcome,
  type Position,
  type Problem,
  type Recording,
  type Request,
} from "./protocol.js";

/** Set by the build: the names that the extra modules put in scope. */
declare const EXTRA_NAMES: readonly string[];

const SECONDS_TO_START = 30;

const NO_SANDBOX: Problem = {
  title: "The code could not be run",
  advice: "The page could not load its sandbox. Check that its server is running, and try again.",
};

const GARBLED: Problem = {
  title: "The result could not be read",
  advice: "The code changed something that the playground needs in order to report on it.",
};

type SandboxPage = "sandbox.html" | "sandbox-full.html";

/** Code that uses an extra module must name it, or one of its exports. */
function pageFor(code: string): SandboxPage {
  const words = new Set([...code.split(/["']/), ...code.split(/\W+/)]);
  const needsExtras = [...EXTRAS, ...EXTRA_NAMES].some((name) => words.has(name));
  return needsExtras ? "sandbox-full.html" : "sandbox.html";
}

interface Sandbox {
  readonly page: SandboxPage;
  readonly frame: HTMLIFrameElement;
  readonly port: MessagePort;
  readonly isReady: Promise<unknown>;
}

function startSandbox(page: SandboxPage): Sandbox {
  const { port1: port, port2 } = new MessageChannel();
  const frame = element("iframe", { hidden: true, title: "Sandbox" });
  frame.sandbox.add("allow-scripts");
  frame.src = page;
  frame.addEventListener("load", () => frame.contentWindow?.postMessage("start", "*", [port2]), {
    once: true,
  });
  document.body.append(frame);
  return { page, frame, port, isReady: new Promise((resolve) => (port.onmessage = resolve)) };
}

/** Gives each run a new sandbox, so that none can harm the next. One is always warming up. */
export class Runner {
  #spare = startSandbox("sandbox.html");
  #end = (): void => {};

  cancel(): void {
    this.#end();
  }

  /** Gives nothing if it is cancelled, or a later run takes its place. */
  run(request: Request): Promise<Outcome | undefined> {
    this.cancel();
    const { frame, port, isReady } = this.#take(pageFor(request.code));

    return new Promise((resolve) => {
      let timer: number | undefined;
      let position: Position | undefined;
      const end = (outcome?: Outcome): void => {
        clearTimeout(timer);
        port.close();
        frame.remove();
        resolve(outcome);
      };
      const giveUpAfter = (seconds: number, problem: Problem): void => {
        clearTimeout(timer);
        const giveUp = (): void =>
          end({ problem: { ...problem, line: position?.line }, logs: position?.logs });
        timer = window.setTimeout(giveUp, seconds * 1000);
      };
      this.#end = end;
      giveUpAfter(SECONDS_TO_START, NO_SANDBOX);
      void isReady.then(() => {
        const seconds = secondsFor(request.data);
        giveUpAfter(seconds, {
          title: `The code was stopped after ${seconds} seconds`,
          advice:
            "Look for a loop that never ends, a promise that never settles, or too much work.",
        });
        port.onmessage = ({ data }) => {
          if (v.is(POSITION, data)) position = data;
          else end(checked(data));
        };
        port.postMessage(request);
      });
    });
  }

  #take(page: SandboxPage): Sandbox {
    const spare = this.#spare;
    if (spare.page !== page) spare.frame.remove();
    const taken = spare.page === page ? spare : startSandbox(page);
    this.#spare = startSandbox(page);
    return taken;
  }
}

function checked(message: unknown): Outcome {
  try {
    const outcome = v.parse(OUTCOME, message, { abortEarly: true });
    return !outcome.recording || isWhole(outcome.recording) ? outcome : { problem: GARBLED };
  } catch {
    return { problem: GARBLED };
  }
}

/** Whether every stage that it mentions is there. */
function isWhole({ stages, steps }: Recording): boolean {
  const mentioned = [
    ...stages.flatMap(({ inputs }) => inputs),
    ...steps.flatMap((step) => ("stage" in step ? [step.stage] : [])),
    ...steps.flatMap((step) => ("reader" in step ? [step.reader] : [])),
  ];
  return mentioned.every((stage) => stage < stages.length);
}
