// Types do not exist at run time. A generic method that asks about one is given the answers by its
// caller, in an argument of its own.
import type { MemberSymbol, MethodSymbol, Type, TypeParameterSymbol } from "../bound/symbols.js";
import { nonNull } from "../bound/types.js";
import { type BoundNode, visit } from "../bound/walk.js";
import { has, type Hierarchy } from "./hierarchy.js";

/** For `typeof(T)`, for `value is T`, and for `new T()`. */
export type Question = "name" | "is" | "create";

function questionIn(node: BoundNode): readonly [Question, Type | undefined] | undefined {
  if (node.kind === "typeof") return ["name", node.operand];
  if (node.kind === "new") return ["create", node.type];
  if (node.kind === "catch") return ["is", node.caught];
  if ("tested" in node) return ["is", node.tested];
  const isOfType =
    node.kind === "call" && !node.method.symbol.file && node.method.symbol.name === "OfType";
  return isOfType ? ["is", node.method.typeArguments[0]] : undefined;
}

export class Reified {
  readonly #questions = new Map<TypeParameterSymbol, Set<Question>>();

  constructor({ units, types }: Hierarchy) {
    // A method that is called through another's signature cannot have one more parameter.
    const implementing = new Set<MemberSymbol>(
      types.flatMap(({ implementations }) => implementations.map(({ by }) => by.symbol)),
    );
    const methods = units.filter(
      ({ member }) =>
        member?.kind === "method" &&
        member.typeParameters.length > 0 &&
        !implementing.has(member) &&
        !has(member, "virtual") &&
        !has(member, "override"),
    );
    for (const { member } of methods) {
      for (const each of (member as MethodSymbol).typeParameters)
        this.#questions.set(each, new Set());
    }
    const handed: (readonly [TypeParameterSymbol, Type])[] = [];
    for (const { body } of methods) {
      if (!body.code || body.errors.length > 0) continue;
      visit(body.code, (node) => {
        const [question, type] = questionIn(node) ?? [];
        if (question && type) this.#setOf(type)?.add(question);
        if (node.kind !== "call" && node.kind !== "methodGroup") return;
        const { symbol, typeArguments } = node.method;
        typeArguments.forEach((given, index) => handed.push([symbol.typeParameters[index], given]));
      });
    }
    this.#handOn(handed);
  }

  /** What the type parameter's method is told of it. */
  questionsOf(parameter: TypeParameterSymbol): ReadonlySet<Question> {
    return this.#questions.get(parameter) ?? new Set();
  }

  /** The type parameters for which a method takes an argument. */
  parametersOf({ typeParameters }: MethodSymbol): TypeParameterSymbol[] {
    return typeParameters.filter((each) => this.#questions.get(each)?.size);
  }

  #setOf(type: Type): Set<Question> | undefined {
    const inner = nonNull(type);
    return inner.kind === "parameter" ? this.#questions.get(inner.symbol) : undefined;
  }

  /** What is asked of a type parameter is asked of one that is given for it. */
  #handOn(handed: readonly (readonly [TypeParameterSymbol, Type])[]): void {
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      for (const [parameter, given] of handed) {
        const own = this.#setOf(given);
        const missing = own
          ? [...this.questionsOf(parameter)].filter((each) => !own.has(each))
          : [];
        for (const question of missing) own!.add(question);
        hasGrown ||= missing.length > 0;
      }
    }
  }
}
