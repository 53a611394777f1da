import { expect } from "chai";
import { serve } from "../server.js";

describe("the server", () => {
  it("adds the slash to a folder's address, and to no other", async () => {
    const { server, address } = await serve(0, ".");
    const answers: string[] = [];
    for (const path of ["src", "src?a=1", "src/", "missing", "package.json"]) {
      const { status, headers } = await fetch(address + path, { redirect: "manual" });
      answers.push(`${status} ${headers.get("location")}`);
    }
    server.closeAllConnections();
    server.close();
    expect(answers).to.eql(["302 /src/", "302 /src/?a=1", "200 null", "404 null", "200 null"]);
  });
});
