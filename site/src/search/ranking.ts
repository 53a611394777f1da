import MiniSearch from "minisearch";
import { excerptOf, type Excerpt } from "./excerpt.js";
import { operatorsNamed } from "./names.js";
import type { Topic } from "./topic.js";
import { indexTermsOf, termOf, termsOf, wordsOf } from "./words.js";

export interface Hit {
  readonly topic: Topic;
  readonly excerpt: Excerpt;
}

export type Search = (query: string) => Hit[];

const MAX_RESULTS = 12;
const MAX_RESULTS_OF_A_PAGE = 3;
/** Pages that mention everything, and are seldom what is looked for. */
const BACKGROUND =
  /^(CHANGELOG|api\/|examples\/|docs\/(architecture|development|porting-examples))/;

/**
 * First come the operators that have the name asked for, then the topics that have an everyday
 * phrase of the query, then whatever mentions its words. No word has to match.
 */
export function createSearch(topics: readonly Topic[]): Search {
  const index = indexOf(topics);
  const operators = topics.filter(({ names }) => names);
  const phrases = topics.flatMap((topic) =>
    topic.phrases.map((phrase) => ({ topic, terms: termsOf(phrase) })),
  );

  return (query) => {
    const terms = termsOf(query);
    const mentions = new Map(index.search(query).map(({ id, terms }) => [topics[id], terms]));
    const phrased = phrases
      .filter((phrase) => isMostOf(terms, phrase.terms))
      .sort((a, b) => b.terms.length - a.terms.length)
      .map(({ topic }) => topic);
    const found = new Set([...operatorsNamed(query, operators), ...phrased, ...mentions.keys()]);
    return fewOfEachPage([...found])
      .slice(0, MAX_RESULTS)
      .map((topic) => ({ topic, excerpt: excerptOf(topic, mentions.get(topic) ?? []) }));
  };
}

function indexOf(topics: readonly Topic[]): MiniSearch {
  const index = new MiniSearch({
    fields: ["title", "page", "names", "phrases", "text", "code"],
    tokenize: wordsOf,
    processTerm: indexTermsOf,
    searchOptions: {
      processTerm: termOf,
      boost: { title: 4, names: 3, phrases: 3, code: 0.3 },
      boostDocument: (id: number) => (BACKGROUND.test(topics[id].url) ? 0.3 : 1),
      prefix: (_term, position, terms) => position === terms.length - 1,
      fuzzy: (term) => (term.length > 4 ? 1 : false),
    },
  });
  index.addAll(
    topics.map((topic, id) => ({ ...topic, id, names: topic.names?.map(({ name }) => name) })),
  );
  return index;
}

/** Whether a query holds all of a phrase, and at most as many other words. */
function isMostOf(query: readonly string[], phrase: readonly string[]): boolean {
  return phrase.length * 2 >= query.length && phrase.every((term) => query.includes(term));
}

function fewOfEachPage(topics: readonly Topic[]): Topic[] {
  const counts = new Map<string, number>();
  const kept: Topic[] = [];
  for (const topic of topics) {
    const [page] = topic.url.split("#");
    const count = (counts.get(page) ?? 0) + 1;
    counts.set(page, count);
    if (count <= MAX_RESULTS_OF_A_PAGE) kept.push(topic);
  }
  return kept;
}
