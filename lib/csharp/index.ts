export type { Diagnostic } from "./diagnostics.js";
export { translate, type TranslateOptions, type Translation } from "./translate.js";
