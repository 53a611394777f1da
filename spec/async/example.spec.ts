import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "chai";
import { rejectionOf } from "./helpers.js";

describe("examples/access-log.ts", () => {
  let folder: string;
  before(async () => (folder = await mkdtemp(join(tmpdir(), "truelinq-"))));
  after(() => rm(folder, { recursive: true }));

  async function summarise(lines: string[]) {
    const path = join(folder, "access.jsonl");
    await writeFile(path, lines.join("\n"));
    return promisify(execFile)(process.execPath, [
      "--import",
      "tsx",
      "examples/access-log.ts",
      path,
    ]);
  }

  it("prints each route's totals, the busiest first", async () => {
    const { stdout } = await summarise([
      '{"route":"/","status":200,"ms":4}',
      '{"route":"/cart","status":503,"ms":30}',
      "",
      '{"route":"/cart","status":404,"ms":15}',
    ]);
    expect(stdout).to.equal(
      "/cart: requests 2, errors 1, mean 22.5 ms\n/: requests 1, errors 0, mean 4.0 ms\n",
    );
  });

  it("names the line that it cannot read", async () => {
    const failure = await rejectionOf(summarise(['{"route":"/","status":200,"ms":4}', "", "{"]));
    expect(failure).to.include({ code: 1, stdout: "" });
    expect(failure).to.have.property("stderr").that.includes("Line 3 ");
  });
});
