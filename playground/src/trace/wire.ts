/** A point, along the flow of the pipeline and across it. */
type Point = readonly [along: number, across: number];

/** Wires meet a card at the height of its name, which stays put as the card fills. */
const NAME_HEIGHT = 22;
const CLEARANCE = 3;
/** Cards further apart than this have others between them. */
const NEIGHBOURS = 60;
/** Where a wire runs to get round other cards: in the pipeline's margin. */
const BYPASS = 7;

/** An SVG path from one card to another, with an arrowhead at one end. */
export function wire(
  from: HTMLElement,
  to: HTMLElement,
  isVertical: boolean,
  backwards: boolean,
): string {
  const sideOf = (card: HTMLElement, isExit: boolean): Point => {
    const [near, length, across] = isVertical
      ? [card.offsetTop, card.offsetHeight, card.offsetLeft + card.offsetWidth / 2]
      : [card.offsetLeft, card.offsetWidth, card.offsetTop + NAME_HEIGHT];
    return [isExit ? near + length + CLEARANCE : near - CLEARANCE, across];
  };
  const [start, end] = [sideOf(from, true), sideOf(to, false)];
  const middle = (start[0] + end[0]) / 2;
  const turns: Point[] =
    end[0] - start[0] < NEIGHBOURS
      ? [
          [middle, start[1]],
          [middle, end[1]],
        ]
      : [
          [start[0] + 9, start[1]],
          [start[0] + 9, BYPASS],
          [end[0] - 9, BYPASS],
          [end[0] - 9, end[1]],
        ];
  const [[along, across], barb] = backwards ? [start, 5] : [end, -5];
  const head: Point[] = [
    [along + barb, across - 5],
    [along, across],
    [along + barb, across + 5],
  ];

  const line = (points: readonly Point[]): string =>
    `M${points.map(([a, b]) => (isVertical ? `${b},${a}` : `${a},${b}`)).join(" L")}`;
  return `${line([start, ...turns, end])} ${line(head)}`;
}
