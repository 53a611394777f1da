import { parseArgs } from "node:util";
import { serve } from "./server.js";

const USUAL_PORT = 4173;

async function start(): Promise<string> {
  const { port } = parseArgs({ options: { port: { type: "string" } } }).values;
  if (port === undefined) return (await serve(USUAL_PORT).catch(() => serve(0))).address;
  if (!/^\d+$/.test(port)) throw new Error(`--port takes a number, not "${port}".`);
  return (await serve(Number(port))).address;
}

try {
  console.log(`\nThe playground is at ${await start()}\nPress Ctrl+C to stop it.`);
} catch (error) {
  console.error(`The playground could not start. ${(error as Error).message}`);
  process.exitCode = 1;
}
