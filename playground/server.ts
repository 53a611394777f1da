import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

/** A worker takes its policy from its own response: it may run typed code, and reach nothing. */
const WORKER_POLICY = "default-src 'none'; script-src 'unsafe-eval'";

/** Serves the built page on loopback. Port 0 is any free one. */
export async function serve(port: number): Promise<{ server: Server; address: string }> {
  const files = sirv(fileURLToPath(new URL("dist", import.meta.url)), {
    dev: true,
    setHeaders(response, path) {
      if (path.endsWith("worker.js")) response.setHeader("Content-Security-Policy", WORKER_POLICY);
    },
  });
  const server = createServer(files).listen(port, "127.0.0.1");
  await once(server, "listening");
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
