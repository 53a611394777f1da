// Data from JSON.parse is `any`, and takes its type from the variable or parameter that it goes to.
import { Enumerable, from } from "truelinq";
import { fromAsync, type AsyncEnumerable } from "truelinq/async";

interface User {
  id: number;
  name: string;
}

declare const text: string;
declare function show(users: Enumerable<User>): void;

export const users: Enumerable<User> = from(JSON.parse(text));
export const viaClass: Enumerable<User> = Enumerable.from(JSON.parse(text));
export const stream: AsyncEnumerable<User> = fromAsync(JSON.parse(text));

show(from(JSON.parse(text)));

export function load(): Enumerable<User> {
  return from(JSON.parse(text).users);
}

export const named: string[] = from<User>(JSON.parse(text))
  .select((user) => user.name)
  .toArray();
export const joined: User[] = users.concat<User>(JSON.parse(text)).toArray();
export const ids: number[] = from([JSON.parse(text)])
  .where((row) => row.active)
  .orderBy((row) => row.rank)
  .select((row) => row.id)
  .toArray();
