import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';

/** Source code as coloured text. TypeScript's grammar is close enough to ActionScript's. */
export function highlighted(source: string): DocumentFragment {
  const fragment = new DocumentFragment();
  highlightCode(
    source,
    parser.configure({ dialect: 'ts' }).parse(source),
    classHighlighter,
    (textContent, className) =>
      fragment.append(Object.assign(document.createElement('span'), { textContent, className })),
    () => fragment.append('\n'),
  );
  return fragment;
}
