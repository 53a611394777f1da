// How every immediate operator reads its source.
import { InvalidOperationError } from "../errors.js";
import { ArraySource } from "./indexed.js";
import { runCursor } from "./loop.js";
import type { Source } from "./source.js";
import { Stepped } from "./stepped.js";
import { stageOf, type Sink, type Stage, type Visitor } from "./steps.js";

export type { Visitor };

/** Enumerates `source` until `sink` stops it, and tells whether it did. */
export function scan<T>(source: Source<T>, sink: Sink<T>): boolean {
  let start: Source<unknown> = source;
  let stages: Stage | undefined;
  for (;;) {
    if (start instanceof Stepped) {
      stages = stageOf(start, stages);
      start = start.input;
    } else if (start instanceof ArraySource) {
      // The commonest start. Once its class is known, its method is found without a search.
      return start.run(stages, sink as Sink<unknown>) === "stopped";
    } else if (start.resolve) {
      start = start.resolve();
    } else {
      break;
    }
  }
  const outcome = start.run
    ? start.run(stages, sink as Sink<unknown>)
    : runCursor(start.open(), stages, sink as Sink<unknown>);
  return outcome === "stopped";
}

export function toArray<T>(source: Source<T>): T[] {
  if (source.collect) return source.collect();
  const collector = new Collector<T>();
  scan(source, collector);
  return collector.finish();
}

/** The longest array that stays in the engine's young generation as it grows. */
const PIECE_LENGTH = 8192;

/** Just short of V8's longest array. Without it, an endless source would crash the process. */
const MAX_PIECES = 16_000;

/** The sink that fills an array. Growing a long one costs twice as much as joining short ones. */
class Collector<T> {
  declare private piece: T[];
  declare private fullPieces: T[][] | undefined;

  constructor() {
    this.piece = [];
    this.fullPieces = undefined;
  }

  get kind(): "array" {
    return "array";
  }

  add(element: T): void {
    if (this.piece.push(element) === PIECE_LENGTH) this.setAside();
  }

  finish(): T[] {
    const { piece, fullPieces } = this;
    return fullPieces ? ([] as T[]).concat(...fullPieces, piece) : piece;
  }

  private setAside(): void {
    this.fullPieces ??= [];
    if (this.fullPieces.push(this.piece.splice(0)) === MAX_PIECES) {
      throw new InvalidOperationError("Too many elements for an array.");
    }
  }
}
