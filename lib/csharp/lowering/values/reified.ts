// The argument that tells a generic method of a type: `{ name: "Dog", create: () => new Dog() }`.
import { ensure } from "../../analysis/hierarchy.js";
import type { Question } from "../../analysis/reified.js";
import type { MethodSymbol, Type, TypeParameterSymbol } from "../../bound/symbols.js";
import type { MethodUse } from "../../bound/tree.js";
import { named, nonNull, OBJECT } from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import { typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { fillTypeTemplate } from "../../tree/template.js";
import { typeNameOf } from "../names.js";
import type { Site } from "../site.js";

const ANSWER_TYPES: Readonly<Record<Question, string>> = {
  name: "name: string",
  is: "is: (value: unknown) => boolean",
  create: "create: () => $T",
};

function nameOf({ world }: Site, parameter: TypeParameterSymbol): Tree.Name {
  const name: Tree.Name = { wanted: `typeOf${parameter.name}`, role: "temporary", isStable: true };
  return ensure(world.names, world.reified.questionsOf(parameter), () => name);
}

/** What the caller has said of a type parameter, if it is asked that. */
export function answerAbout(
  site: Site,
  type: Type,
  question: Question,
): Tree.Expression | undefined {
  if (type.kind !== "parameter" || !site.world.reified.questionsOf(type.symbol).has(question))
    return undefined;
  return make.access(make.reference(nameOf(site, type.symbol)), question, "constant");
}

/** The parameters that come before a method's own. */
export function reifiedParameters(site: Site, method: MethodSymbol): Tree.Parameter[] {
  const { reified } = site.world;
  return reified.parametersOf(method).map((parameter) => {
    const members = [...reified.questionsOf(parameter)].map((question) => ANSWER_TYPES[question]);
    const type = fillTypeTemplate(`{ ${members.join("; ")} }`, () =>
      make.typeName(typeNameOf(site, parameter)),
    );
    return make.parameter(nameOf(site, parameter), type);
  });
}

function answer(site: Site, { start }: Located, type: Type, question: Question): make.Code {
  const syntax = { start, end: start };
  if (question === "name")
    return site.value({ kind: "typeof", syntax, type: named("Type", type), operand: type });
  if (question === "is") {
    const value = make.temporary("value");
    return make.arrow(
      [value],
      site.context(syntax).test(typed(make.reference(value), OBJECT), type),
    );
  }
  const constructors = site.catalog.membersOf(type, "new") as MethodUse[];
  const method = constructors.find(({ symbol }) =>
    symbol.parameters.every((each) => !symbol.file && each.isOptional),
  );
  const subject = { kind: "placeholder", syntax, type } as const;
  return make.arrow(
    [],
    site.value({ kind: "new", syntax, type, method, arguments: [], subject, initializers: [] }),
  );
}

export function reifiedArguments(
  site: Site,
  at: Located,
  { symbol, typeArguments }: MethodUse,
): Tree.Expression[] {
  const { reified } = site.world;
  return reified.parametersOf(symbol).map((parameter) => {
    const given = typeArguments[symbol.typeParameters.indexOf(parameter)];
    const type = given.kind === "nullable" ? given : nonNull(given);
    if (type.kind === "parameter" && reified.questionsOf(type.symbol).size > 0)
      return make.reference(nameOf(site, type.symbol));
    const questions = [...reified.questionsOf(parameter)];
    return make.object(
      questions.map((question) => make.property(question, answer(site, at, type, question))),
    );
  });
}
