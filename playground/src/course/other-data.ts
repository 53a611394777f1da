// What answers are also tried on. It has the boundaries, ties and gaps that the sample data lacks.
import type { SAMPLE_DATA } from "./sample-data.js";

export const OTHER_DATA: readonly (typeof SAMPLE_DATA)[] = [
  {
    numbers: [10, -3, 0, 16, 7, -4, 7],
    people: [
      { name: "Uma", age: 30, city: "Oslo", team: "Data", skills: ["SQL", "Go", "R"] },
      { name: "Raj", age: 45, city: "Pune", team: "Web", skills: ["Go"] },
      { name: "Liv", age: 61, city: "Oslo", team: "Ops", skills: [] },
      { name: "Max", age: 25, city: "Lima", team: "Web", skills: ["CSS"] },
      { name: "Ida", age: 29, city: "Oslo", team: "Data", skills: ["R"] },
      { name: "Noa", age: 38, city: "Pune", team: "Web", skills: ["C#", "CSS"] },
    ],
    pets: [
      { name: "Pip", owner: "Noa" },
      { name: "Zed", owner: "Uma" },
      { name: "Moo", owner: "Noa" },
      { name: "Dot", owner: "Noa" },
    ],
    tags: ["Rust", "go", "GO", "rust", "Elm", "go"],
    banned: ["ELM", "Go", "perl"],
  },
  {
    numbers: [2, 25, 9, 12, 3],
    people: [
      { name: "Zoe", age: 23, city: "Lima", team: "Web", skills: [] },
      { name: "Kai", age: 9, city: "Lima", team: "Ops", skills: ["Go"] },
      { name: "Tia", age: 100, city: "Lima", team: "Data", skills: ["SQL"] },
      { name: "Sam", age: 34, city: "Oslo", team: "Web", skills: ["Go", "CSS"] },
      { name: "Joy", age: 40, city: "Lima", team: "Web", skills: [] },
    ],
    pets: [
      { name: "Ace", owner: "Zoe" },
      { name: "Bob", owner: "Sam" },
    ],
    tags: ["a", "B", "b", "C"],
    banned: [],
  },
];
