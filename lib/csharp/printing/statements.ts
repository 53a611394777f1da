import type * as Tree from "../tree/nodes.js";
import { ExpressionPrinter } from "./expressions.js";
import { braced, HARD, joined, type Piece, row } from "./layout.js";
import { opensLikeStatement } from "./precedence.js";
import { keyText, withNotes } from "./text.js";

/** Whether it has an empty line on each side. */
function standsApart(node: Tree.Statement | Tree.Member): boolean {
  if (node.kind === "method") return node.body !== undefined;
  return ["function", "class", "interface", "enum", "staticBlock"].includes(node.kind);
}

/** Writes statements and declarations. */
export class Printer extends ExpressionPrinter {
  /** A piece for each node, and an empty one for each empty line. */
  #lines<N extends Tree.Statement | Tree.Member>(
    nodes: readonly N[],
    print: (node: N) => Piece,
  ): Piece[] {
    const lines: Piece[] = [];
    nodes.forEach((node, index) => {
      const previous = nodes[index - 1] as N | undefined;
      const isSpaced = node.notes?.isSpaced === true || standsApart(node);
      if (previous && (isSpaced || standsApart(previous))) lines.push("");
      lines.push(withNotes(print(node), node.notes));
    });
    return lines;
  }

  statements(nodes: readonly Tree.Statement[]): Piece[] {
    return this.#lines(nodes, (node) =>
      "isExported" in node && node.isExported
        ? row(["export ", this.#statement(node)])
        : this.#statement(node),
    );
  }

  block(node: Tree.Block): Piece {
    return braced(this.statements(node.statements));
  }

  #stored(name: Piece, { isDefinite, type, value }: Tree.Variable | Tree.Field): Piece {
    const left = row([name, isDefinite && type ? "!" : "", this.annotation(type)]);
    return value ? this.assigned(left, " =", value) : left;
  }

  #variable(node: Tree.Variable): Piece {
    return this.#stored(this.expression(node.target), node);
  }

  #if({ test, whenTrue, whenFalse }: Tree.If): Piece {
    const otherwise = whenFalse ? [" else ", this.#statement(whenFalse)] : [];
    return row(["if ", this.head(test), " ", this.block(whenTrue), ...otherwise]);
  }

  #for({ variables, first, test, step, body }: Tree.For): Piece {
    const declared = joined(
      variables.map((each) => this.#variable(each)),
      ", ",
    );
    const start =
      declared.length > 0 ? row(["let ", ...declared]) : first ? this.expression(first) : "";
    const part = (node?: Tree.Expression): Piece =>
      node ? row(["; ", this.expression(node)]) : ";";
    return row(["for (", start, part(test), part(step), ") ", this.block(body)]);
  }

  #case({ labels, body, notes }: Tree.Case): Piece {
    const lines = labels.map((label) =>
      label.kind === "omitted" ? "default:" : row(["case ", this.expression(label), ":"]),
    );
    return withNotes(row([...joined(lines, HARD), " ", this.block(body)]), notes);
  }

  #statement(node: Tree.Statement): Piece {
    switch (node.kind) {
      case "block":
        return this.block(node);
      case "comment":
        return "";
      case "variable":
        return row([node.keyword, " ", this.#variable(node), ";"]);
      case "expression": {
        const value = this.expression(node.value);
        return row(opensLikeStatement(node.value) ? ["(", value, ");"] : [value, ";"]);
      }
      case "return":
      case "throw":
        return node.value ? row([node.kind, " ", this.expression(node.value), ";"]) : "return;";
      case "break":
      case "continue":
        return `${node.kind};`;
      case "if":
        return this.#if(node);
      case "while":
        return row(["while ", this.head(node.test), " ", this.block(node.body)]);
      case "do":
        return row(["do ", this.block(node.body), " while ", this.head(node.test), ";"]);
      case "for":
        return this.#for(node);
      case "forOf": {
        const head = [this.expression(node.target), " of ", this.operand(node.source)];
        return row([
          node.isAwaited ? "for await" : "for",
          " (const ",
          ...head,
          ") ",
          this.block(node.body),
        ]);
      }
      case "switch":
        return row([
          "switch ",
          this.head(node.value),
          " ",
          braced(node.cases.map((each) => this.#case(each))),
        ]);
      case "try": {
        const { body, handler, finalizer } = node;
        const caught = handler?.target ? ["(", this.expression(handler.target), ") "] : [];
        return row([
          "try ",
          this.block(body),
          ...(handler ? [" catch ", ...caught, this.block(handler.body)] : []),
          ...(finalizer ? [" finally ", this.block(finalizer)] : []),
        ]);
      }
      default:
        return this.#declaration(node);
    }
  }

  #declaration(node: Tree.Declaration): Piece {
    const name = this.names.textOf(node.name);
    switch (node.kind) {
      case "function": {
        const keyword = `${node.isAsync ? "async " : ""}function${node.isGenerator ? "*" : ""}`;
        return row([`${keyword} ${name}`, this.signature(node), " ", this.block(node.body)]);
      }
      case "alias":
        return `type ${name}${this.typeParameters(node.typeParameters)} = ${this.type(node.type)};`;
      case "enum":
        return row([
          `enum ${name} `,
          braced(
            this.#lines(node.members, (each) => row([this.#stored(keyText(each.key), each), ","])),
          ),
        ]);
      default: {
        const interfaces = node.interfaces.map((type) => this.type(type)).join(", ");
        return row([
          `${node.isAbstract ? "abstract " : ""}${node.kind} ${name}${this.typeParameters(node.typeParameters)} `,
          node.base ? `extends ${this.type(node.base)} ` : "",
          interfaces && `${node.kind === "class" ? "implements" : "extends"} ${interfaces} `,
          braced(this.#lines(node.members, (each) => this.#member(each))),
        ]);
      }
    }
  }

  #member(node: Tree.Member): Piece {
    if (node.kind === "comment") return "";
    if (node.kind === "staticBlock") return row(["static ", this.block(node.body)]);
    const modifiers = node.modifiers.map((word) => `${word} `).join("");
    if (node.kind === "field") return row([this.#stored(modifiers + keyText(node.key), node), ";"]);
    const key =
      typeof node.key === "string" ? keyText(node.key) : row(["[", this.expression(node.key), "]"]);
    const marks = (node.isAsync ? "async " : "") + (node.isGenerator ? "*" : "");
    return row([
      modifiers,
      marks,
      key,
      this.signature(node),
      ...(node.body ? [" ", this.block(node.body)] : [";"]),
    ]);
  }
}
