export type { Diagnostic } from "./diagnostics.js";
export type { TranslateOptions } from "./options.js";
export type { FileReader } from "./project/folders.js";
export type { MapEntry, TranslationMap } from "./project/import-map.js";
export { translate, type Translation } from "./translate.js";
export {
  type FileDiagnostic,
  type ProjectOptions,
  type ProjectTranslation,
  type TranslatedFile,
  translateProject,
  type UnportedMember,
} from "./translate-project.js";
