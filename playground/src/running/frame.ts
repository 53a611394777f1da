// The script of sandbox.html: it starts the worker, and hands it the page's port.

// Outside a sandboxed frame, it would lend this site's origin to whoever had opened it.
if (origin === "null") {
  const source = JSON.parse(document.querySelector("#worker")!.textContent) as string;
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  addEventListener("message", (event) => {
    if (event.source === parent) worker.postMessage("start", [...event.ports]);
  });
}
