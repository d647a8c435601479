import MiniSearch from 'minisearch';

/** A section of a page, or a row of one of its tables. */
export interface Passage {
  url: string;
  page: string;
  heading: string;
  /** The first cell of a row. */
  name?: string;
  text: string;
}

const MAX_RESULTS = 20;

/** Names stay whole, so that `justify-between` and `paddingAll` find themselves first. */
const wordsOf = (text: string): string[] => text.match(/[\p{L}\d]+(?:-[\p{L}\d]+)*/gu) ?? [];

const withParts = (text: string): string[] =>
  wordsOf(text).flatMap((word) => [...new Set([word, ...word.split(/-|(?<=[a-z])(?=[A-Z])/)])]);

/** Indexes the passages, and gives a function from a query to the best of them. */
export function searchIn(passages: readonly Passage[]): (query: string) => Passage[] {
  const index = new MiniSearch({
    fields: ['title', 'term', 'text', 'place'],
    tokenize: withParts,
    searchOptions: {
      tokenize: wordsOf,
      boost: { title: 4, term: 3, place: 0.3 },
      prefix: true,
      fuzzy: (word) => (word.length > 4 ? 0.2 : false),
    },
  });
  index.addAll(
    passages.map(({ page, heading, name, text }, id) => ({
      id,
      title: name === undefined ? heading : '',
      term: name?.split('(')[0],
      text: `${name ?? ''} ${text}`,
      place: `${page} ${heading}`,
    })),
  );
  return (query) => {
    const strict = index.search(query, { combineWith: 'AND' });
    const found = strict.length > 0 ? strict : index.search(query);
    return found.slice(0, MAX_RESULTS).map(({ id }) => passages[id as number]!);
  };
}
