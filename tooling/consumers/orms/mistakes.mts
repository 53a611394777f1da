// Each call is a mistake. messages.spec.mjs checks what the compiler says of it.
import { Query } from "../../../lib/query/index.js";

const orders = Query.of<{ total: number; job: { team: string } }>();

orders.where("totl", ">", 1);
orders.where("total", ">", "1");
orders.where("job.tem", "=", "red");
orders.where((order) => order.total, ">", "1");
orders.where("total", "==", 1);
orders.orderBy("totl");
orders.thenBy("totl", "desc");
orders.orderBy("total", "down");
