export { answerOData, type ODataBody } from "./answer.js";
export type { ODataSource } from "./answering/runner.js";
export { readOData, type ODataOptions } from "./read.js";
