import type { Diagnostics } from "../diagnostics.js";
import type { Program } from "./nodes.js";

/** Reads C#. After an error of syntax, which it reports, it gives `undefined`. */
export declare function parse(source: string, diagnostics: Diagnostics): Program | undefined;
