import type { Request } from "../running/protocol.js";
import { evaluate } from "./evaluate.js";

// The user's line lies beneath many frames of the library and the tracer.
Error.stackTraceLimit = 500;

self.onmessage = ({ ports: [port] }) => {
  port.onmessage = async ({ data }: MessageEvent<Request>) =>
    port.postMessage(await evaluate(data, (position) => port.postMessage(position)));
  port.postMessage("ready");
};
