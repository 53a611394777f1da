/** `Task.Delay`. */
export function delay(milliseconds: number): Promise<void> {
  const host = globalThis as unknown as { setTimeout(task: () => void, delay: number): unknown };
  return new Promise((resolve) => host.setTimeout(resolve, milliseconds));
}
