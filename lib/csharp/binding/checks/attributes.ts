// An attribute is honoured, or known to change nothing, or warned of.
import type { Attribute, MethodSymbol } from "../../bound/symbols.js";
import { declarationOf } from "../../bound/types.js";
import { words } from "../../tokens/token.js";
import { resolveType } from "../names/type-syntax.js";
import { type Site, valueOf, warn } from "../state/site.js";

const HONOURED = words(`
  CallerArgumentExpression CallerFilePath CallerLineNumber CallerMemberName Conditional Flags
  SetsRequiredMembers`);

/** These speak to the compiler's warnings, the debugger, the optimiser or an editor. */
const WITHOUT_EFFECT = words(`
  AllowNull AttributeUsage Browsable CanBeNull CLSCompliant CompilerGenerated ComVisible
  ConstantExpected ContractAnnotation DebuggerBrowsable DebuggerDisplay DebuggerHidden
  DebuggerNonUserCode DebuggerStepThrough DebuggerTypeProxy Description DisallowNull DoesNotReturn
  DoesNotReturnIf DynamicallyAccessedMembers EditorBrowsable ExcludeFromCodeCoverage Experimental
  GeneratedCode InstantHandle ItemCanBeNull ItemNotNull MaybeNull MaybeNullWhen MemberNotNull
  MemberNotNullWhen MethodImpl MustUseReturnValue NoEnumeration NotNull NotNullIfNotNull NotNullWhen
  Obsolete PublicAPI Pure RequiresDynamicCode RequiresUnreferencedCode Serializable SkipLocalsInit
  StackTraceHidden STAThread StringSyntax SuppressMessage ThreadStatic UnconditionalSuppressMessage
  UsedImplicitly`);

const WIRE_FORMAT =
  /^(?:Json|Xml|Bson|Proto|Yaml|DataMember|DataContract|EnumMember|IgnoreDataMember|NonSerialized)/;

/** Only reflection can see an attribute of the program's own, and that is an error where it is used. */
function isPlainMark(outer: Site, { name, syntax }: Attribute): boolean {
  const site = { ...outer, reports: [] };
  let symbol = [`${name}Attribute`, name]
    .map((each) => declarationOf(resolveType(site, { ...syntax.type, name: each })))
    .find(Boolean);
  while (symbol?.base && declarationOf(symbol.base)) symbol = declarationOf(symbol.base);
  return symbol !== undefined && !symbol.base;
}

/** `others` are those that a later stage honours. */
export function checkAttributes(
  site: Site,
  attributes: readonly Attribute[],
  others?: ReadonlySet<string>,
): void {
  for (const attribute of attributes) {
    const { name, syntax } = attribute;
    if (HONOURED.has(name) || WITHOUT_EFFECT.has(name) || others?.has(name)) continue;
    if (isPlainMark(site, attribute)) continue;
    const effect = WIRE_FORMAT.test(name)
      ? "so the data may be read or written in another format than in .NET"
      : "so whatever acts on it in .NET does not act here";
    warn(site, syntax, "ignored-attribute", `The attribute ${name} is left out, ${effect}.`, name);
  }
}

/** Whether `[Conditional]` has the compiler drop each call of a method here, with its arguments. */
export function isCompiledOut(
  outer: Site,
  { attributes, overrides, owner }: MethodSymbol,
): boolean {
  if (overrides) return isCompiledOut(outer, overrides.symbol as MethodSymbol);
  const site = { ...outer, type: owner, reports: [] };
  const symbols = attributes
    .filter(({ name }) => name === "Conditional")
    .flatMap(({ syntax }) => syntax.arguments.map(({ value }) => valueOf(site, value).constant));
  const { defines } = site.region.file.syntax;
  return symbols.length > 0 && !symbols.some((symbol) => defines.includes(symbol as string));
}
