import { AsyncEnumerable } from "../../../lib/async/index.js";
import { preview, shorten } from "../../../lib/trace/preview.js";
import { variablesOf } from "../data/variables.js";
import type { Outcome, Position, Recording, Request, Result, Table } from "../running/protocol.js";
import { compile, PROGRESS, REPORTER, type Reporter, type Statement } from "./compile.js";
import { SCRIPT_NAME } from "./lines.js";
import { Printed } from "./printed.js";
import { explain, tooManySteps } from "./problems.js";
import { Progress } from "./progress.js";
import { Reads } from "./reads.js";
import { scopeFor, type Scope } from "./scope.js";
import { errorTable, toTable } from "./table.js";
import { Tape } from "./tape.js";
import { MAX_ELEMENTS, enumerated } from "./values.js";

const MAX_RESULTS = 50;

export interface Options extends Pick<Request, "isCSharp" | "columns"> {
  readonly countsReads?: boolean | undefined;
  readonly onProgress?: ((position: Position) => void) | undefined;
}

export interface Execution {
  readonly outcome: Outcome;
  /** The value of the last statement. */
  readonly value?: unknown;
  /** How many elements were read, if they were counted. */
  readonly reads: number;
}

/**
 * Runs code over a copy of the data. If the tracer stops a query that has an end, the code runs
 * again without it, so that a large query has its result as well as the start of its trace.
 */
export async function execute(
  code: string,
  data: unknown,
  options: Options = {},
): Promise<Execution> {
  const program = { ...options, code, data };
  const traced = await executeOnce(program, true);
  if (!traced.deservesRetry) return traced;
  const { outcome, value } = await executeOnce(program, false);
  return {
    outcome: { ...outcome, recording: traced.outcome.recording },
    value,
    reads: traced.reads,
  };
}

async function executeOnce(
  { code, data, isCSharp = false, columns, countsReads, onProgress }: Request & Options,
  isTraced: boolean,
): Promise<Execution & { deservesRetry?: boolean }> {
  const counter = new Reads();
  const plain = variablesOf(structuredClone(data));
  const variables = countsReads ? counter.watch(plain) : plain;
  const report = (): void =>
    onProgress?.({ type: "position", line: progress.line, logs: printed.lines });
  const progress = new Progress(report);
  const printed = new Printed(report);
  const tape = new Tape(variables, printed, counter);
  const values = new Values(tape, columns);
  let value: unknown;
  let problem: Outcome["problem"];
  const fail = (error: unknown): void =>
    void (problem ??= explain(error, Object.keys(variables), isCSharp));
  try {
    const { body, statements } = compile(code, isCSharp);
    await run(body, {
      ...scopeFor(variables, tape, isTraced),
      [REPORTER]: values.reporter(statements),
      [PROGRESS]: progress,
    });
    value = await values.last();
  } catch (error) {
    fail(error);
  }
  // The code may have caught the error that stopped it.
  const { recording, wasStopped } = tape.finish();
  const outcome: Outcome = { recording, logs: printed.lines };
  const reads = counter.count;
  if (wasStopped) {
    return {
      outcome: {
        ...outcome,
        problem: { ...tooManySteps(isCSharp), line: tape.endlessLine ?? progress.line },
      },
      reads,
      deservesRetry: tape.isFinite,
    };
  }

  // Only now, so that reading the queries inside the result is no part of the trace.
  const results = [...values.stated];
  try {
    if (!problem && values.hasUnstatedResult)
      results.push(toResult(values.statement, toTable(value, columns)));
  } catch (error) {
    fail(error);
  }
  if (problem) problem.line = lineOfFailure(recording, problem.line) ?? progress.statementLine;
  return { outcome: { ...outcome, problem, results }, value, reads };
}

/** When an operator throws, the stack has at best the line that read the query, and not its own. */
function lineOfFailure({ steps }: Recording, inStack: number | undefined): number | undefined {
  const [last, ...closings] = steps.slice(steps.findLastIndex(({ type }) => type !== "close"));
  if (last?.type !== "error") return inStack;
  const isOfReader = closings.some(({ line }) => line === inStack);
  return inStack === undefined || isOfReader ? last.line : inStack;
}

function run(body: string, scope: Scope): Promise<void> {
  // Unlike `Function`, `eval` adds no lines before the code.
  const source = `(async () => {"use strict";${body}\n})()\n//# sourceURL=${SCRIPT_NAME}`;
  const start = new Function(...Object.keys(scope), "return eval(arguments[arguments.length - 1])");
  return start(...Object.values(scope), source);
}

/** Collects the last statement's value, and each value that a comment states. */
class Values {
  readonly stated: Result[] = [];
  /** The latest statement to have run. */
  statement: Statement | undefined;
  #value: unknown;
  readonly #tape: Tape;
  readonly #columns: Request["columns"];

  constructor(tape: Tape, columns: Request["columns"]) {
    this.#tape = tape;
    this.#columns = columns;
  }

  get hasUnstatedResult(): boolean {
    return this.stated.length === 0 || (!this.statement?.isStated && this.#value !== undefined);
  }

  reporter(statements: readonly Statement[]): Reporter {
    return {
      gave: (index, value) => {
        this.statement = statements[index];
        this.#value = this.statement.isStated ? enumerated(value) : value;
        if (this.statement.isStated) this.#state(toTable(this.#value, this.#columns));
      },
      threw: (index, error) => {
        this.statement = statements[index];
        this.#value = undefined;
        this.#state(errorTable(preview(error, 400)));
      },
    };
  }

  /** A query has to be enumerated to be shown, and that is part of the trace. */
  async last(): Promise<unknown> {
    this.#tape.lastLine = this.statement?.line;
    const value = await this.#value;
    return value instanceof AsyncEnumerable
      ? value.take(MAX_ELEMENTS + 1).toArray()
      : enumerated(value);
  }

  #state(table: Table): void {
    if (this.stated.length < MAX_RESULTS) this.stated.push(toResult(this.statement, table));
  }
}

function toResult(statement: Statement | undefined, table: Table): Result {
  return { code: shorten(statement?.code.replace(/\s+/g, " ") ?? "", 200), table };
}
