import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect } from "chai";

// Not the copy that coverage instruments: its counters make code from strings.
const probe = "spec/dependability/locale-probe.ts";
const ROOT_ORDER = "ä aa ab ch d i I ı j y z";

describe("the machine's language and time zone", () => {
  for (const [LANG, TZ, current] of [
    ["da_DK.UTF-8", "Europe/Stockholm", "ab ch d I i ı j y z ä aa"],
    ["tr_TR.UTF-8", "Pacific/Kiritimati", "ä aa ab ch d ı I i j y z"],
    ["cs_CZ.UTF-8", "America/St_Johns", "ä aa ab d ch i I ı j y z"],
  ]) {
    it(`change nothing but the current culture: ${LANG} in ${TZ}`, async function () {
      this.timeout(60_000);
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ["--disallow-code-generation-from-strings", "--import", "tsx", probe],
        { env: { ...process.env, LANG, LC_ALL: LANG, TZ, TSX_TSCONFIG_PATH: "tsconfig.json" } },
      );
      expect(JSON.parse(stdout)).to.eql({
        current,
        everywhere: {
          order: ROOT_ORDER,
          invariant: ROOT_ORDER,
          unknownLanguage: ROOT_ORDER,
          longSort: "aa ch d j y z",
          ordinalCases: "i ı İ",
          invariantCases: "i ı İ",
          times: ["2024-10-27T00:30:00.000Z", "2024-10-27T01:30:00.000Z"],
        },
      });
    });
  }
});
