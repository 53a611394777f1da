import { atom, type Code, operand, Precedence } from "../../output/code.js";
import { hole } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import { nonNull, nullable } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { once, tested } from "../values/temporaries.js";
import { js } from "../../output/template.js";

type Link = Syntax.MemberAccess | Syntax.ElementAccess;

/** The first `?.` or `?[` of the chain that ends at `node`, among those not yet dealt with. */
function openLink(site: Site, node: Syntax.Expression): Link | undefined {
  let found: Link | undefined;
  for (let link = node; !site.pass.receivers.has(link);) {
    if (link.kind === "postfix" && link.operator === "!") link = link.operand;
    else if (link.kind === "call") link = link.target;
    else if (link.kind === "member" || link.kind === "element") {
      if (link.conditional) found = link;
      link = link.target;
    } else break;
  }
  return found;
}

/**
 * Translates a chain that may have `?.` in it. The rest of the chain is written for a stand-in,
 * since a member may become a helper's call, which JavaScript's `?.` cannot skip.
 */
export function chain(site: Site, node: Syntax.Expression, translate: () => Operand): Operand {
  const link = openLink(site, node);
  if (!link) return translate();
  const receiver = site.value(link.target);
  const standIn = hole(site.pass.steps++);
  site.pass.receivers.set(link, typed(atom(standIn), nonNull(receiver.type)));
  const rest = settle(chain(site, node, translate));
  site.pass.receivers.delete(link);

  const [before, ...after] = rest.text.split(standIn);
  const type = nullable(rest.type);
  const isAccess =
    before === "" &&
    after.length === 1 &&
    /^[.[(]/.test(after[0]) &&
    rest.precedence === Precedence.primary;
  if (isAccess)
    return typed(
      atom(`${operand(receiver, Precedence.primary)}?.${after[0].replace(/^\./, "")}`),
      type,
    );
  const guarded = (held: Operand): Code => {
    const text = [before, ...after].join(operand(tested(held), Precedence.primary));
    return js`${held} == null ? undefined : ${{ text, precedence: rest.precedence }}`;
  };
  return typed(once(site, receiver, guarded), type);
}
