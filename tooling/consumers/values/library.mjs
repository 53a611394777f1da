import { tsImport } from "tsx/esm/api";

/** The core, from its source: what is tried here is the other packages, not our packaging. */
export const truelinq = await tsImport("../../../lib/index.ts", import.meta.url);
