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
  // Several large groups, late matches, and a sum that is a large square.
  {
    numbers: [14001, 5, 400, -6, 0],
    people: [
      { name: "Eli", age: 44, city: "Pune", team: "Ops", skills: ["Go"] },
      { name: "Bea", age: 27, city: "Lima", team: "Web", skills: ["R", "Go"] },
      { name: "Gus", age: 70, city: "Pune", team: "Data", skills: [] },
      { name: "Fay", age: 33, city: "Lima", team: "Data", skills: ["Go"] },
      { name: "Hal", age: 21, city: "Pune", team: "Ops", skills: ["Ada", "Zig"] },
      { name: "Abe", age: 58, city: "Oslo", team: "Web", skills: ["SQL"] },
      { name: "Cal", age: 19, city: "Lima", team: "Web", skills: [] },
      { name: "Dee", age: 44, city: "Lima", team: "Data", skills: ["SQL"] },
      { name: "Ivy", age: 26, city: "Oslo", team: "Ops", skills: ["CSS"] },
      { name: "Jon", age: 62, city: "Rome", team: "Web", skills: ["R"] },
    ],
    pets: [
      { name: "Fox", owner: "Jon" },
      { name: "Gus", owner: "Eli" },
      { name: "Fox", owner: "Bea" },
    ],
    tags: ["Zig", "ada", "ADA", "zig"],
    banned: ["ada", "ZIG", "Zig"],
  },
  // No large group, one person in Oslo, and nobody in Lima.
  {
    numbers: [1, -8, -2, 19, -2],
    people: [
      { name: "Pia", age: 28, city: "Rome", team: "Web", skills: ["Go"] },
      { name: "Oto", age: 27, city: "Oslo", team: "Ops", skills: ["Go"] },
      { name: "Ned", age: 50, city: "Rome", team: "Ops", skills: [] },
    ],
    pets: [],
    tags: ["go"],
    banned: ["golang"],
  },
];
