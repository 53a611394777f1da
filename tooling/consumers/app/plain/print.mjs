// Prints the report of the module that the command line names. A module in cjs/ is CommonJS, and
// so reaches the package through `require`.
import { argv } from "node:process";

const { report } = await import(argv[2]);
console.log(JSON.stringify(await report()));
