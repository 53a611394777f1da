import { OperationCanceledError } from "../rare-errors.js";
import { startTimer } from "../time/timers.js";

export interface Registration {
  dispose(): void;
}

/** .NET's `CancellationToken`. */
export class CancellationToken {
  /** The token that is never cancelled. */
  static readonly none: CancellationToken = /* @__PURE__ */ new CancellationToken();
  readonly #source: CancellationTokenSource | undefined;

  constructor(source?: CancellationTokenSource) {
    this.#source = source;
  }

  get canBeCanceled(): boolean {
    return this.#source !== undefined;
  }

  get isCancellationRequested(): boolean {
    return this.#source?.isCancellationRequested ?? false;
  }

  throwIfCancellationRequested(): void {
    if (this.isCancellationRequested) throw new OperationCanceledError();
  }

  /** The same elements, until it is cancelled. */
  async *watch<T>(source: AsyncIterable<T>): AsyncGenerator<T> {
    this.throwIfCancellationRequested();
    for await (const element of source) {
      yield element;
      this.throwIfCancellationRequested();
    }
  }

  register(callback: () => void): Registration {
    return this.#source?.register(callback) ?? { dispose: () => {} };
  }
}

/** .NET's `CancellationTokenSource`. */
export class CancellationTokenSource {
  readonly token: CancellationToken = new CancellationToken(this);
  #isCancelled = false;
  #callbacks: { readonly run: () => void }[] = [];
  #links: Registration[] = [];
  #stopTimer: (() => void) | undefined;

  constructor(milliseconds?: number) {
    if (milliseconds === 0) this.cancel();
    else if (milliseconds !== undefined) this.cancelAfter(milliseconds);
  }

  /** One that is also cancelled when any of the tokens is. */
  static linked(tokens: readonly CancellationToken[]): CancellationTokenSource {
    const source = new CancellationTokenSource();
    source.#links = tokens.map((token) => token.register(() => source.cancel()));
    return source;
  }

  static cancelled(): CancellationToken {
    return new CancellationTokenSource(0).token;
  }

  get isCancellationRequested(): boolean {
    return this.#isCancelled;
  }

  /** Runs the callbacks, from the last to the first. */
  cancel(): void {
    this.#isCancelled = true;
    this.#stopTimer?.();
    while (this.#callbacks.length > 0) this.#callbacks.pop()!.run();
  }

  /** As in .NET, the wait does not keep the process alive. */
  cancelAfter(milliseconds: number): void {
    this.#stopTimer?.();
    if (milliseconds >= 0) this.#stopTimer = startTimer(milliseconds, () => this.cancel(), false);
  }

  register(run: () => void): Registration {
    const callback = { run };
    if (this.#isCancelled) run();
    else this.#callbacks.push(callback);
    return { dispose: () => (this.#callbacks = this.#callbacks.filter((c) => c !== callback)) };
  }

  dispose(): void {
    this.#stopTimer?.();
    for (const link of this.#links) link.dispose();
  }
}
