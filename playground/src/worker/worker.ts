import type { Request } from "../protocol.js";
import { evaluate } from "./evaluate.js";

// Taken now, since the user's code may replace it.
const reply = self.postMessage.bind(self);

// The user's line lies beneath many frames of the library and the tracer.
Error.stackTraceLimit = 500;

self.onmessage = ({ data }: MessageEvent<Request>) => reply(evaluate(data));
reply("ready");
