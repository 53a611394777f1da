import { Kysely, DummyDriver, SqliteAdapter, SqliteQueryCompiler } from "kysely";
import { Query } from "truelinq/query";
import { sqlSource } from "truelinq/sql";
import * as mixed from "../esm/mixed.js";
import * as tour from "../esm/tour.js";

// A page has no database, but it can write the SQL.
function sqlParameters() {
  const dialect = {
    createAdapter: () => new SqliteAdapter(),
    createDriver: () => new DummyDriver(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
  };
  const adults = Query.of().where("age", ">=", 18);
  return sqlSource(new Kysely({ dialect }), "person").compile(adults).parameters;
}

function policyForbidsEval() {
  try {
    return new Function("return false")();
  } catch (error) {
    return error instanceof EvalError;
  }
}

document.querySelector("output").textContent = JSON.stringify({
  tour: await tour.report(),
  mixed: await mixed.report(),
  sqlParameters: sqlParameters(),
  policyForbidsEval: policyForbidsEval(),
});
