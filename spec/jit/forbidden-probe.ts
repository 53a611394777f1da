// Run by jit.spec.ts in a process that may not generate code. It prints a sum, and how often it tried.
import { from } from "truelinq/jit";

let attempts = 0;
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    attempts++;
    return Reflect.construct(target, args);
  },
});
const numbers = Array.from({ length: 100 }, (_, index) => index + 1);
const sumOfEvens = () =>
  from(numbers)
    .where((n) => n % 2 === 0)
    .sum();
console.log(sumOfEvens(), sumOfEvens(), attempts);
