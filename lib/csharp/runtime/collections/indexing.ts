// Elements, with the checks that .NET makes. An array and a list throw different errors.
import { checkIndex, checkListIndex } from "./lists.js";

/** `items[index]`, of an array or a string. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  return items[checkIndex(items, index)];
}

/** `array[index] = value`. */
export function setAt<T>(array: T[], index: number, value: T): T {
  return (array[checkIndex(array, index)] = value);
}

/** `list[index]`. */
export function itemAt<T>(list: readonly T[], index: number): T {
  return list[checkListIndex(list, index)];
}

/** `list[index] = value`. */
export function setItem<T>(list: T[], index: number, value: T): T {
  return (list[checkListIndex(list, index)] = value);
}
