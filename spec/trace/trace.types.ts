import { expectTypeOf } from "expect-type";
import { formatTrace, trace } from "truelinq/trace";

const traced = trace(["a"], (q) => q.select((word) => word.length).toArray());
expectTypeOf(traced.result).toEqualTypeOf<number[] | undefined>();
expectTypeOf(formatTrace(traced)).toEqualTypeOf<string>();

const [event] = traced.events;
if (event.type === "call") expectTypeOf(event.args).toEqualTypeOf<readonly unknown[]>();
// @ts-expect-error only some events have a value
void event.value;
