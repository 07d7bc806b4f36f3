import { printable } from '../core/text.js';

/** HTML, SVG or XML that is safe to emit, because `markup` built it. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/**
 * A template whose values are escaped unless they are `Markup` themselves. `false` and `undefined` give
 * nothing. Line breaks in the template, and the indentation after them, shrink to a bare line break.
 */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(
    template.map((part, index) => part.replace(/\n\s+/g, '\n') + render(values[index])).join(''),
  );
}

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  return printable(String(content)).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** Prose in which `backticks` mark code. */
export function prose(text: string): Markup {
  return markup`${text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part))}`;
}

/** A link, or its bare text when the address is not a web page's. */
export function webLink(text: Content, url: string | undefined): Markup {
  return url && /^https?:\/\//.test(url)
    ? markup`<a href="${url}" rel="noreferrer">${text}</a>`
    : markup`${text}`;
}
