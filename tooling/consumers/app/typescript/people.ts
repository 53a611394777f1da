export interface Person {
  id: number;
  name: string;
  age: number;
  parentId: number | null;
}

export const people: Person[] = [
  { id: 1, name: "Zoe", age: 71, parentId: null },
  { id: 2, name: "Émile", age: 44, parentId: 1 },
  { id: 3, name: "ada", age: 40, parentId: 1 },
  { id: 4, name: "Max", age: 9, parentId: 2 },
];
