/** Why the command cannot do what it was asked. It is shown without a stack, with exit code 2. */
export class Refusal extends Error {}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder.",
  EISDIR: "It is a folder.",
  ENOSPC: "The disk is full.",
  EACCES: "Permission is denied.",
  EEXIST: "It exists already. Add --force to replace it.",
};

export function refuseFile(action: "read" | "write", file: string, error: unknown): Refusal {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new Refusal(`Cannot ${action} ${file}. ${REASONS[code] ?? message}`);
}

/** Runs the translator, whose `ArgumentError` is about what the user gave. */
export function refusingArguments<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "ArgumentError") throw error;
    throw new Refusal(error.message.replace(/ \(Parameter '\w+'\)/, ""));
  }
}
