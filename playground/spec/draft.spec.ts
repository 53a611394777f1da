import { expect } from "chai";
import { Draft } from "../src/saving/draft.js";
import { Store } from "../src/saving/storage.js";

/** Opens tabs over one storage, which has room for so many characters. */
function browser(room = Infinity): () => Draft {
  const items = new Map<string, string>();
  const backing = {
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, value: string) {
      const size = [...new Map(items).set(key, value).values()].join("").length;
      if (size > room) throw new Error("Full");
      items.set(key, value);
    },
  };
  return () => new Draft(new Store(() => backing), "where/1", "original");
}

const versionsIn = (draft: Draft): string[] => [draft.text, ...draft.otherVersions];

describe("a draft", () => {
  it("can undo a reset, after a reload too, until the next edit", () => {
    const open = browser();
    open().save("mine");
    open().reset();
    expect([open().text, open().beforeReset]).to.eql(["original", "mine"]);
    open().save("new");
    open().save("original");
    expect(open().beforeReset).to.equal(undefined);
  });

  it("keeps what each open tab typed last and nothing older, however they take turns", () => {
    for (let turns = 0; turns < 3 ** 5; turns++) {
      const open = browser();
      const tabs = [open(), open(), open()];
      for (const [step, digit] of [...turns.toString(3).padStart(5, "0")].entries()) {
        tabs[+digit].save(`step ${step}`);
        for (const tab of tabs) tab.guard();
      }
      const typed = tabs.filter(({ isEdited }) => isEdited).map(({ text }) => text);
      expect(versionsIn(open())).to.have.members(typed);
    }
  });

  it("keeps the text of a tab that has been closed", () => {
    const open = browser();
    const stale = open();
    open().save("query");
    stale.save("original ");
    expect(versionsIn(open())).to.eql(["original ", "query"]);
  });

  it("keeps an open tab's text when a later tab replaces or resets it", () => {
    for (const change of [(tab: Draft) => tab.save("other"), (tab: Draft) => tab.reset()]) {
      const open = browser();
      const first = open();
      first.save("query");
      change(open());
      first.guard();
      expect(open().otherVersions).to.eql(["query"]);
    }
  });

  it("switches between versions, and discards one only when asked", () => {
    const open = browser();
    const [first, second] = [open(), open()];
    first.save("a");
    second.save("b");
    second.switchVersion();
    expect(versionsIn(open())).to.eql(["a", "b"]);
    second.discardOtherVersion();
    expect(versionsIn(open())).to.eql(["a"]);
  });

  it("stays unsaved if there is no room to keep the other tab's text", () => {
    const open = browser(15);
    const [first, second] = [open(), open()];
    first.save("a long query");
    second.save("b");
    expect([open().text, second.text, second.isUnsaved]).to.eql(["a long query", "b", true]);
  });
});
