import { linkedTo } from "../tree/effects.js";
import type * as Tree from "../tree/nodes.js";
import { isAssignment, Precedence } from "../tree/operators.js";
import {
  bracketed,
  fill,
  group,
  HARD,
  hug,
  indent,
  joined,
  LAST_COMMA,
  leadOf,
  type Piece,
  row,
  SOFT,
  SPACE,
  widthOf,
} from "./layout.js";
import type { Names } from "./names.js";
import { isBracketedIn, isNegative, opensLikeStatement, precedenceOf } from "./precedence.js";
import { isIdentifier, keyText, literalText, quoted, templateText, withNotes } from "./text.js";

/** Whether it may open on the line of what comes before it, and close on a later one. */
function opensInPlace(node: Tree.Expression | Tree.Block): boolean {
  if (node.kind === "as") return opensInPlace(node.operand);
  if (node.kind === "lambda") return opensInPlace(node.body);
  if (node.kind === "call" && node.callee.kind === "access" && node.callee.object.kind === "lambda")
    return true;
  return node.kind === "block" || node.kind === "object" || node.kind === "array";
}

/** Writes types and expressions, much as Prettier would. */
export abstract class ExpressionPrinter {
  /** Nothing inside a template literal is broken. */
  #templates = 0;

  constructor(readonly names: Names) {}

  abstract block(node: Tree.Block): Piece;

  type(node: Tree.TypeNode, isOperand = false): string {
    const wrapped = (text: string): string => (isOperand ? `(${text})` : text);
    const labelled = ({ label, type }: Tree.Labelled): string =>
      (label === undefined ? "" : `${keyText(label)}: `) + this.type(type);
    switch (node.kind) {
      case "typeName":
        return this.names.textOf(node.name) + this.typeArguments(node.typeArguments);
      case "arrayType": {
        const text = `${this.type(node.element, true)}[]`;
        return node.isReadonly ? wrapped(`readonly ${text}`) : text;
      }
      case "unionType":
        return wrapped(
          node.types
            .map((type) => this.type(type, type.kind === "functionType"))
            .join(` ${node.operator} `),
        );
      case "tupleType":
        return `[${node.parts.map(labelled).join(", ")}]`;
      case "objectType":
        return node.parts.length === 0 ? "object" : `{ ${node.parts.map(labelled).join("; ")} }`;
      case "functionType": {
        const parameters = node.parameters.map((each) => this.#parameter(each) as string);
        return wrapped(`(${parameters.join(", ")}) => ${this.type(node.returns)}`);
      }
    }
  }

  typeArguments(types: readonly Tree.TypeNode[]): string {
    return types.length === 0 ? "" : `<${types.map((type) => this.type(type)).join(", ")}>`;
  }

  typeParameters(nodes: readonly Tree.TypeParameter[] = []): string {
    const texts = nodes.map(
      ({ name, bound }) => this.names.textOf(name) + (bound ? ` extends ${this.type(bound)}` : ""),
    );
    return texts.length === 0 ? "" : `<${texts.join(", ")}>`;
  }

  annotation(type: Tree.TypeNode | undefined): string {
    return type ? `: ${this.type(type)}` : "";
  }

  #parameter({ target, type, value, mark }: Tree.Parameter): Piece {
    const [before, after] = mark === "..." ? [mark, ""] : ["", mark ?? ""];
    const initial = value ? [" = ", this.operand(value)] : [];
    return row([before, this.expression(target), after, this.annotation(type), ...initial]);
  }

  signature({ typeParameters, parameters, returns }: Tree.Signature, isBreakable = true): Piece {
    const pieces = parameters.map((each) => this.#parameter(each));
    const last = parameters.at(-1)?.mark === "..." ? "" : LAST_COMMA;
    const list = isBreakable
      ? bracketed("(", pieces, ")", last)
      : row(["(", ...joined(pieces, ", "), ")"]);
    return row([this.typeParameters(typeParameters), list, this.annotation(returns)]);
  }

  /** In parentheses if it binds less tightly than `least`. */
  operand(node: Tree.Expression, least: number = Precedence.assignment): Piece {
    return precedenceOf(node) < least ? this.#parenthesized(node) : this.expression(node);
  }

  #parenthesized(node: Tree.Expression): Piece {
    return row(["(", this.expression(node), ")"]);
  }

  /** Between the parentheses of `if` and its like. */
  head(node: Tree.Expression): Piece {
    return group(["(", indent([SOFT, this.expression(node, false)]), SOFT, ")"]);
  }

  /** `left = right`. A long operation starts on a line of its own. */
  assigned(left: Piece, operator: string, right: Tree.Expression): Piece {
    const isOperation =
      right.kind === "conditional" || (right.kind === "binary" && !isAssignment(right.operator));
    if (!isOperation) return row([left, operator, " ", this.operand(right)]);
    return row([left, operator, group([indent([SPACE, this.expression(right, false)])])]);
  }

  /** With `isContinued`, the later lines of an operation are indented. */
  expression(node: Tree.Expression, isContinued = true): Piece {
    const piece = this.#bare(node, isContinued);
    return node.kind === "access" ? piece : withNotes(piece, node.notes);
  }

  #bare(node: Tree.Expression, isContinued: boolean): Piece {
    switch (node.kind) {
      case "name":
        return this.names.textOf(node.name);
      case "literal":
        return literalText(node);
      case "regex":
        return `/${node.pattern}/${node.flags}`;
      case "omitted":
        return "";
      case "template":
        return this.#template(node.parts);
      case "array":
        return this.#array(node.items);
      case "object":
        return this.#list(
          "{",
          node.items.map((item) => this.#property(item)),
          "}",
        );
      case "new":
        return row(["new ", this.operand(node.callee, Precedence.primary), this.#arguments(node)]);
      case "prefix": {
        const { operator, operand } = node;
        const wouldJoin =
          operand.kind === "prefix"
            ? operand.operator[0] === operator && operator !== "!"
            : isNegative(operand);
        const least = wouldJoin ? Precedence.primary : precedenceOf(node);
        return row([
          isIdentifier(operator) ? `${operator} ` : operator,
          this.operand(operand, least),
        ]);
      }
      case "postfix":
        if (node.operator === "!") return this.#chain(node);
        return row([this.operand(node.operand, Precedence.primary), node.operator]);
      case "binary":
        return this.#binary(node, isContinued);
      case "conditional":
        return this.#conditional(node);
      case "sequence":
        return row(
          joined(
            node.items.map((item) => this.operand(item)),
            ", ",
          ),
        );
      case "as": {
        const least = node.operand.kind === "as" ? Precedence.relational : Precedence.unary;
        return row([this.operand(node.operand, least), " as ", this.type(node.type)]);
      }
      case "lambda":
        return this.#lambda(node);
      case "let":
        throw new TypeError("A temporary was not hoisted.");
      default:
        return this.#chain(node);
    }
  }

  #list(open: string, items: readonly Piece[], close: string): Piece {
    if (this.#templates === 0) return bracketed(open, items, close);
    const edge = open === "{" && items.length > 0 ? " " : "";
    return row([open, edge, ...joined(items, ", "), edge, close]);
  }

  get #space(): Piece {
    return this.#templates === 0 ? SPACE : " ";
  }

  #template(parts: readonly (string | Tree.Expression)[]): Piece {
    this.#templates++;
    const pieces = parts.map((part) =>
      typeof part === "string" ? templateText(part) : row(["${", this.expression(part), "}"]),
    );
    this.#templates--;
    return row(["`", ...pieces, "`"]);
  }

  /** TypeScript would take `a < b, c > (d)` for a call with type arguments. */
  #items(items: readonly Tree.Expression[]): Piece[] {
    const opens = (node: Tree.Expression): boolean =>
      node.kind === "binary" && (node.operator === "<" || opens(node.right));
    const closes = (node: Tree.Expression): boolean =>
      node.kind === "binary" && (node.operator.startsWith(">") || closes(node.left));
    const last = items.map(closes).lastIndexOf(true);
    return items.map((item, index) =>
      index < last && opens(item) ? this.#parenthesized(item) : this.operand(item),
    );
  }

  #array(items: readonly Tree.Expression[]): Piece {
    const pieces = this.#items(items);
    const areShort =
      pieces.length > 1 && pieces.every((piece) => typeof piece === "string" && piece.length < 12);
    if (!areShort || this.#templates > 0) return this.#list("[", pieces, "]");
    return group(["[", indent([SOFT, fill(joined(pieces, ",", SPACE)), LAST_COMMA]), SOFT, "]"]);
  }

  #property(node: Tree.Property | Tree.Expression): Piece {
    if (node.kind !== "property") return this.expression(node);
    const { key, value } = node;
    const isShorthand = value.kind === "name" && this.names.textOf(value.name) === key;
    const piece = isShorthand
      ? key
      : this.#templates > 0
        ? row([keyText(key), ": ", this.operand(value)])
        : this.assigned(keyText(key), ":", value);
    return withNotes(piece, node.notes);
  }

  #binary(node: Tree.Binary, isContinued: boolean): Piece {
    const side = (parent: Tree.Binary, isLeft: boolean): Piece => {
      const operand = isLeft ? parent.left : parent.right;
      return isBracketedIn(operand, parent, isLeft)
        ? this.#parenthesized(operand)
        : this.expression(operand);
    };
    if (isAssignment(node.operator) && this.#templates === 0)
      return this.assigned(side(node, true), ` ${node.operator}`, node.right);
    const steps: Piece[][] = [];
    let last = node;
    for (;;) {
      steps.push([` ${last.operator}`, this.#space, side(last, false)]);
      const { left } = last;
      if (
        left.kind !== "binary" ||
        left.notes ||
        precedenceOf(left) !== precedenceOf(node) ||
        isBracketedIn(left, last, true)
      )
        break;
      last = left;
    }
    const rest = steps.reverse().flat();
    return group([side(last, true), isContinued ? indent(rest) : row(rest)]);
  }

  /** A chain of conditions is set as a table, with a line for each. */
  #conditional(node: Tree.Expression): Piece {
    const rows: Piece[][] = [];
    let rest = node;
    for (; rest.kind === "conditional" && (rest === node || !rest.notes); rest = rest.whenFalse) {
      const result = this.operand(rest.whenTrue, Precedence.coalesce);
      rows.push([this.operand(rest.test, Precedence.coalesce), result]);
    }
    const space = this.#space;
    const otherwise = [space, ": ", this.operand(rest)];
    const [[test, result], ...others] = rows;
    if (others.length === 0) return group([test, indent([space, "? ", result, ...otherwise])]);
    const table = others.flatMap(([each, value]) => [space, ": ", each, " ? ", value]);
    return group([test, " ? ", result, indent([...table, ...otherwise])]);
  }

  #lambda(node: Tree.Lambda): Piece {
    const { body } = node;
    const head = row([
      node.isAsync ? "async " : "",
      node.isGenerator ? "function* " : "",
      this.signature(node, false),
    ]);
    if (body.kind === "block")
      return row([head, node.isGenerator ? " " : " => ", this.block(body)]);
    const isAmbiguous =
      opensLikeStatement(body) ||
      precedenceOf(body) <= (body.kind === "lambda" ? Precedence.comma : Precedence.assignment);
    const result = isAmbiguous ? this.#parenthesized(body) : this.expression(body, false);
    if (opensInPlace(body) || body.kind === "template") return row([head, " => ", result]);
    return row([head, " =>", group([indent([this.#space, result])])]);
  }

  #arguments({ typeArguments, args, isOptional }: Tree.Invocation): Piece {
    const start = (isOptional ? "?." : "") + this.typeArguments(typeArguments);
    const pieces = this.#items(args);
    const apart = row([start, this.#list("(", pieces, ")")]);
    const last = args.at(-1);
    if (!last || !opensInPlace(last) || this.#templates > 0) return apart;
    if (args.slice(0, -1).some(({ kind }) => kind === "lambda")) return apart;
    const before = row([start, "(", ...pieces.slice(0, -1).flatMap((piece) => [piece, ", "])]);
    return hug(widthOf(before) + leadOf(pieces.at(-1)!), row([before, pieces.at(-1)!, ")"]), apart);
  }

  #link(node: Tree.Expression): Piece {
    if (node.kind === "call") return this.#arguments(node);
    if (node.kind === "index")
      return row([node.isOptional ? "?.[" : "[", this.expression(node.index), "]"]);
    if (node.kind !== "access") return "!";
    const dot = node.isOptional ? "?." : ".";
    const text = isIdentifier(node.key)
      ? dot + node.key
      : `${node.isOptional ? dot : ""}[${quoted(node.key)}]`;
    return withNotes(text, node.notes);
  }

  /** A chain is cut before each method that is called on the result of a call. */
  #chain(last: Tree.Expression): Piece {
    const links: Tree.Expression[] = [];
    let first = last;
    for (let next = linkedTo(first); next; next = linkedTo(first)) {
      links.push(first);
      first = next;
      if (first.notes && first.kind !== "access") break;
    }
    links.reverse();
    const isNumber =
      first.kind === "literal" && typeof first.value === "number" && links[0].kind === "access";
    const parts = [[this.operand(first, isNumber ? Infinity : Precedence.primary)]];
    const lines = new Set<number>();
    let followsCall = first.kind === "new";
    links.forEach((link, index) => {
      const line = link.kind === "access" ? link.notes?.line : undefined;
      const isMethod = link.kind === "access" && links[index + 1]?.kind === "call";
      if (isMethod && (followsCall || line !== undefined) && this.#templates === 0) parts.push([]);
      if (line !== undefined) lines.add(line);
      parts.at(-1)!.push(this.#link(link));
      followsCall ||= link.kind === "call";
    });
    const [head, ...calls] = parts.map(row);
    if (calls.length === 0) return head;
    // Calls that stood on different lines of the C# do so here, as do those under a comment.
    const isBroken =
      lines.size > 1 || links.some(({ kind, notes }) => kind === "access" && notes?.above?.length);
    const apart = group([head, indent(calls.flatMap((each) => [isBroken ? HARD : SOFT, each]))]);
    return calls.length > 1 || isBroken
      ? apart
      : hug(widthOf(head) + leadOf(calls[0]), row([head, calls[0]]), apart);
  }
}
