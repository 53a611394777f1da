// The public types of `runPage`.

/** Which page to give. */
export interface PageOptions {
  /** The `next` of the page before. Without it, or with empty text, the first page. */
  readonly after?: string | null | undefined;
  /** Whether to count all the rows that pass the scope and the filters. */
  readonly total?: boolean | undefined;
}

/** Some results, and the way to those that follow. */
export interface Page<R> {
  rows: R[];
  /** The cursor of the next page, as text for a URL. The last page has none. */
  next?: string;
  /** The count of the rows of all pages, if it was asked for. */
  total?: number;
}
