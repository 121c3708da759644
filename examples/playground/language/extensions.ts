/** Completion, signature help and hover text in CodeMirror, for either language. */
import {
  autocompletion,
  type Completion,
  type CompletionSource,
  insertCompletionText,
  pickedCompletion,
} from '@codemirror/autocomplete';
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import { element, prose } from '../../site/dom.js';
import { isActionScript } from '../project/project.js';
import { type Caller, remote } from '../remote.js';
import { actionScriptAssistant } from './actionscript.js';
import type { Assistant, Description, Query } from './assistant.js';
import type { TypeScriptAssistant } from './typescript.js';

export const typeScript: Caller<TypeScriptAssistant> = remote(
  'TypeScript’s checker',
  () => new Worker(new URL('./typescript-worker.ts', import.meta.url), { type: 'module' }),
);

let actionScript: Promise<Assistant> | undefined;

/** Each language's declarations are fetched when they are first needed. */
async function ask<K extends keyof Assistant>(
  question: K,
  query: Query,
  label = '',
): Promise<ReturnType<Assistant[K]>> {
  const put = (assistant: unknown): never =>
    (assistant as Record<K, (query: Query, label: string) => never>)[question](query, label);
  if (!isActionScript(query.path)) return typeScript(put);
  actionScript ??= import('virtual:actionscript-api').then((api) =>
    actionScriptAssistant(api.default),
  );
  return put(await actionScript);
}

function card({ signature, doc, active: [from, to] = [0, 0] }: Description): HTMLElement {
  const active = element('b', {}, signature.slice(from, to));
  const code = element(
    'code',
    { className: 'signature' },
    signature.slice(0, from),
    active,
    signature.slice(to),
  );
  return element(
    'div',
    { className: 'card' },
    code,
    ...(doc ? [element('p', {}, ...prose(doc))] : []),
  );
}

function completions(queryAt: (at: number) => Query): CompletionSource {
  return async (context) => {
    const word = context.matchBefore(/[\p{L}\p{N}_$]*/u)!;
    const isWanted = word.text
      ? !/^\d/.test(word.text)
      : context.matchBefore(/[^\d.]\.|\p{L}\w*\./u);
    if (!isWanted && !context.explicit) return null;
    const query = queryAt(context.pos);

    const info = async ({ label }: Completion): Promise<HTMLElement | null> => {
      const description = await ask('explain', query, label);
      return description?.signature ? card(description) : null;
    };
    const apply = async (
      view: EditorView,
      completion: Completion,
      from: number,
      to: number,
    ): Promise<void> => {
      const { label } = completion;
      view.dispatch({
        ...insertCompletionText(view.state, label, from, to),
        annotations: pickedCompletion.of(completion),
      });
      const before = view.state.sliceDoc(0, from);
      const { edits = [] } = (await ask('explain', query, label)) ?? {};
      // The import goes above, so typing that has gone on meanwhile has not moved its place.
      if (view.state.sliceDoc(0, from) === before)
        view.dispatch({ changes: edits.filter((each) => each.to <= from) });
    };
    const options = (await ask('suggest', query)).map((each) => ({ ...each, info, apply }));
    return { from: word.from, options, validFor: /^[\p{L}\p{N}_$]*$/u };
  };
}

const setSignature = StateEffect.define<Tooltip | null>();
const signature = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes }) {
    const set = effects.findLast((effect) => effect.is(setSignature));
    return set ? set.value : tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

/** It appears as arguments are typed, and follows the cursor until that leaves the call. */
function signatureHelp(queryAt: (at: number) => Query): Extension {
  const hide = (view: EditorView): boolean => {
    if (!view.state.field(signature)) return false;
    view.dispatch({ effects: setSignature.of(null) });
    return true;
  };
  const show = async (view: EditorView): Promise<void> => {
    const { doc, selection } = view.state;
    const pos = selection.main.head;
    const found = await ask('signature', queryAt(pos));
    if (view.state.doc !== doc || view.state.selection.main.head !== pos || !view.hasFocus) return;
    const tooltip = found ? { pos, above: true, create: () => ({ dom: card(found) }) } : null;
    view.dispatch({ effects: setSignature.of(tooltip) });
  };
  return [
    signature,
    keymap.of([
      { key: 'Escape', run: hide },
      { key: 'Mod-Shift-Space', run: (view) => (void show(view), true) },
    ]),
    EditorView.domEventObservers({ blur: (_, view) => void setTimeout(hide, 0, view) }),
    EditorView.updateListener.of(({ view, state, selectionSet, transactions }) => {
      const isTyped = transactions.some((each) => each.isUserEvent('input.type'));
      if (isTyped || (selectionSet && state.field(signature))) void show(view);
    }),
  ];
}

/** `texts` gives the project's files as they are now. */
export function assistance(path: string, texts: () => Query['texts']): Extension {
  const queryAt = (at: number): Query => ({ texts: texts(), path, at });
  return [
    autocompletion({ override: [completions(queryAt)] }),
    signatureHelp(queryAt),
    hoverTooltip(async (_, pos) => {
      const found = await ask('describe', queryAt(pos));
      return found?.signature ? { pos, above: true, create: () => ({ dom: card(found) }) } : null;
    }),
  ];
}
