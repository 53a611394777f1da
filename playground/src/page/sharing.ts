import { toFragment, type Shared } from "../saving/link.js";
import { byId } from "./dom.js";

/** Chromium opens no longer address. */
const LONGEST = 2_000_000;
/** Mail and chat programs begin to cut links at about this length. */
const LONG = 8000;

export function setUpSharing(current: () => Shared): void {
  const field = byId<HTMLInputElement>("link");
  const say = (text: string): void => void (byId("link-note").textContent = text);

  byId("share").onclick = () => {
    const link = linkTo(current());
    field.value = link ?? "";
    byId("link-row").hidden = !link;
    if (!link) say("The data is too large for a link. Share a part of it, or the code alone.");
    else if (link.length > LONG)
      say("This link is long, so some mail and chat programs will cut it.");
    else say("The link holds the code that ran last, and the data. Nothing is uploaded.");
    byId<HTMLDialogElement>("sharing").showModal();
    field.select();
  };
  byId("copy").onclick = async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      say("Copied.");
    } catch {
      say("The browser did not allow copying. The link is selected: copy it yourself.");
    }
  };
}

/** Nothing, if it would be too long. */
function linkTo(shared: Shared): string | undefined {
  try {
    const link = `${location.href.split("#")[0]}#${toFragment(shared)}`;
    return link.length <= LONGEST ? link : undefined;
  } catch {
    return undefined;
  }
}
