/** What another language or library calls an operator. */
export interface OtherName {
  /** The heading of its column in docs/other-names.md. */
  readonly library: string;
  readonly name: string;
}

/** What search can find: an operator, or a section of a page. */
export interface Topic {
  readonly url: string;
  readonly title: string;
  /** The title of the page that holds the section. */
  readonly page: string;
  readonly text: string;
  readonly code: string;
  /** What people who do not know our words ask for. */
  readonly phrases: readonly string[];
  /** Only an operator has these. */
  readonly names?: readonly OtherName[];
}
