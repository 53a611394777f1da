/** What the helpers use of Node's `process` and of `console`, neither of which is imported. */
interface Host {
  readonly process?: { readonly stdout?: { write(text: string): unknown } };
  readonly console: { log(text: string): void };
  queueMicrotask(task: () => void): void;
}

/** Where there is only `console.log`, the start of a line waits here for its end. */
let unfinished = "";

/** `Console.Write`. A browser shows the text when its line ends, or when the script does. */
export function write(text: string | number | bigint | null | undefined): void {
  const host = globalThis as unknown as Host;
  if (host.process?.stdout) {
    host.process.stdout.write(String(text ?? ""));
    return;
  }
  const lines = `${unfinished}${text ?? ""}`.split("\n");
  unfinished = lines.pop()!;
  for (const line of lines) host.console.log(line);
  if (unfinished) host.queueMicrotask(() => unfinished && writeLine());
}

/** `Console.WriteLine`. Unlike `console.log`, it goes on with a line that `write` began. */
export function writeLine(text?: string | number | bigint | null): void {
  write(`${text ?? ""}\n`);
}
