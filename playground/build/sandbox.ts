import { createHash } from "node:crypto";

/**
 * The page in which code runs. It carries its own policy, so the server need send no headers, and it
 * holds both its scripts, since the policy allows no address at all.
 */
export function sandboxPage(frameScript: string, workerScript: string): string {
  const hash = createHash("sha256").update(frameScript).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src blob:`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="robots" content="noindex">
<title>The playground's sandbox</title>
<script id="worker" type="application/json">${JSON.stringify(workerScript).replaceAll("<", "\\u003c")}</script>
<script>${frameScript}</script>
</html>
`;
}
