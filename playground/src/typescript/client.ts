import type { Service } from "./service.js";

/** The language service, in a worker. It is megabytes, so the first question loads it. */
export class ServiceClient {
  #worker: Worker | undefined;

  /** Gives nothing if the service fails: the page works without it. */
  ask<M extends keyof Service>(
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<ReturnType<Service[M]> | undefined> {
    const worker = (this.#worker ??= new Worker("typescript.js"));
    const { port1, port2 } = new MessageChannel();
    return new Promise((resolve) => {
      const end = (answer?: ReturnType<Service[M]>): void => {
        worker.removeEventListener("error", fail);
        port1.close();
        resolve(answer);
      };
      const fail = (): void => {
        worker.terminate();
        if (this.#worker === worker) this.#worker = undefined;
        end();
      };
      worker.addEventListener("error", fail);
      port1.onmessage = ({ data }) => end(data);
      worker.postMessage([method, ...args], [port2]);
    });
  }
}
