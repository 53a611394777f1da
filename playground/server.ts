import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const DIST = fileURLToPath(new URL("dist", import.meta.url));
const USUAL_PORT = 4173;

/** Serves a folder on loopback. Port 0 is any free one. */
export async function serve(
  port: number,
  folder = DIST,
): Promise<{ server: Server; address: string }> {
  const server = createServer(filesOf(folder)).listen(port, "127.0.0.1");
  await once(server, "listening");
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

/** A page's relative addresses need the slash after its folder's name, so it is added. */
function filesOf(folder: string): RequestListener {
  const files = sirv(folder, { dev: true });
  return (request, response) => {
    const [, path, query = ""] = /^((?:\/[\w-]+)+)(\?.*)?$/.exec(request.url!) ?? [];
    if (!path || !existsSync(join(folder, path, "index.html"))) return files(request, response);
    response.writeHead(302, { Location: `${path}/${query}` }).end();
  };
}

/** Serves a folder on the port that the command line asks for, and says where `name` is. */
export async function start(name: string, folder = DIST): Promise<void> {
  try {
    console.log(`\nThe ${name} is at ${await listen(folder)}\nPress Ctrl+C to stop it.`);
  } catch (error) {
    console.error(`The ${name} could not start. ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

async function listen(folder: string): Promise<string> {
  const { port } = parseArgs({ options: { port: { type: "string" } } }).values;
  if (port === undefined)
    return (await serve(USUAL_PORT, folder).catch(() => serve(0, folder))).address;
  if (!/^\d+$/.test(port)) throw new Error(`--port takes a number, not "${port}".`);
  return (await serve(Number(port), folder)).address;
}
