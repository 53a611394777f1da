/** A place in a project file. */
export interface Place {
  readonly file: string;
  readonly start: number;
}

/** What is wrong with a project file, or not understood in it. */
export interface Problem extends Place {
  readonly kind: "unreadable" | "missing" | "unevaluated";
  readonly message: string;
}

export type Report = (kind: Problem["kind"], at: Place, message: string) => void;
