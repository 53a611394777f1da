// The rows that the benchmarks query: seeded synthetic ones, and two of vega-datasets' real sets.
import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";

/** Numbers from 0 up to 1, the same for the same seed (a 32-bit xorshift). */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export const LATIN = "abcdefghijklmnopqrstuvwxyz";
export const ACCENTED = "aáàbcçdeéèfgiílmnñoóöprstuü";
export const CYRILLIC = "абвгдежзийклмнопрстуфхцчшэюя";

function word(random, alphabet) {
  const letters = Array.from(
    { length: 6 + Math.floor(random() * 7) },
    () => alphabet[Math.floor(random() * alphabet.length)],
  );
  return [letters[0].toUpperCase(), ...letters.slice(1)].join("");
}

/** Half are active. Scores and names hardly repeat; there are 200 cities and 1,000 teams. */
export function people(count, alphabet = LATIN) {
  const random = seededRandom(20261221);
  const cities = Array.from({ length: 200 }, () => word(random, LATIN));
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: word(random, alphabet),
    city: cities[Math.floor(random() * cities.length)],
    team: Math.floor(random() * 1000),
    age: 18 + Math.floor(random() * 50),
    score: random() * 1000,
    active: random() < 0.5,
  }));
}

/** From 1 up: linq-to-typescript's `distinct` keeps every 0. */
export function integers(count, greatest) {
  const random = seededRandom(7);
  return Array.from({ length: count }, () => 1 + Math.floor(random() * greatest));
}

function dataset(name) {
  return readFileSync(new URL(`node_modules/vega-datasets/data/${name}`, import.meta.url), "utf8");
}

export function flights(count) {
  return JSON.parse(dataset("flights-200k.json")).slice(0, count);
}

export function zipcodes(count) {
  const rows = csvParse(dataset("zipcodes.csv"), ({ zip_code, latitude, city, state }) => ({
    zip: zip_code,
    latitude: Number(latitude),
    city,
    state,
  }));
  return rows.slice(0, count);
}
