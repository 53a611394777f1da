// Runs the grouped query on the table that is named, and prints the process's peak memory in MB.
import { openSqlSource } from "truelinq/sql";
import { lateByDestination } from "./cases.mjs";
import { connect } from "./tables.mjs";

const db = connect(process.env.TRUELINQ_POSTGRES_URL);
const flights = await openSqlSource(db, process.argv[2]);
await flights.run(lateByDestination);
await db.destroy();
console.log(process.resourceUsage().maxRSS / 1024);
