import { TaskCanceledError } from "../rare-errors.js";
import type { CancellationToken } from "../threading/cancellation.js";
import { startTimer } from "./timers.js";

/** `Task.Delay`. */
export function delay(milliseconds: number, token?: CancellationToken): Promise<void> {
  return new Promise((resolve, reject) => {
    const stop = startTimer(milliseconds, () => {
      registration?.dispose();
      resolve();
    });
    const registration = token?.register(() => {
      stop();
      reject(new TaskCanceledError());
    });
  });
}
