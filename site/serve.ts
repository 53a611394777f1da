import { start } from "../playground/server.js";
import { DIST } from "./src/folders.js";

await start("manual", DIST);
