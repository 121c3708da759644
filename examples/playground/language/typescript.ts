/** Completion, signatures and type errors for TypeScript, from its own language service. */
import ts from 'typescript';
import type { Problem } from '../problem.js';
import { type Assistant, type Description, type Query, signatureOf } from './assistant.js';

export interface TypeScriptAssistant extends Assistant {
  check(texts: Query['texts']): Problem[];
}

const ENTRY_POINTS = {
  twips: ['/twips/index.d.ts'],
  'twips/fit': ['/twips/fit/index.d.ts'],
  'twips/scene': ['/twips/scene/index.d.ts'],
  'twips/runtime': ['/twips/runtime/index.d.ts'],
};

/** As for ported code, since Flash's API gives and takes null nearly everywhere. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  strictNullChecks: false,
  allowJs: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  paths: ENTRY_POINTS,
};

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  quotePreference: 'single',
  importModuleSpecifierEnding: 'js',
};

const ICONS: Record<string, string> = {
  const: 'constant',
  let: 'variable',
  var: 'variable',
  parameter: 'variable',
  getter: 'property',
  setter: 'property',
  alias: 'class',
};
const FOLDER = '/project/';
const AMBIENT = '/ambient.d.ts';
const plain = ts.displayPartsToString;

function describe(parts?: ts.SymbolDisplayPart[], doc?: ts.SymbolDisplayPart[]): Description {
  const signature = plain(parts).replace(/^\(\w+\) |\nimport .*/g, '');
  return { signature, doc: plain(doc).split('\n\n')[0] };
}

export function typeScriptAssistant(declarations: Record<string, string>): TypeScriptAssistant {
  const library = new Map(Object.entries(declarations)).set(AMBIENT, "declare module '*.as';");
  let scripts = new Map<string, string>();
  const readFile = (path: string): string | undefined => scripts.get(path) ?? library.get(path);
  const service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [AMBIENT, ...Object.values(ENTRY_POINTS).flat(), ...scripts.keys()],
    getScriptVersion: (path) => scripts.get(path) ?? '',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/lib.d.ts',
    fileExists: (path) => readFile(path) !== undefined,
    readFile,
  });

  function update(texts: Query['texts']): void {
    const entries = Object.entries(texts).filter(([path]) => /\.m?[jt]s$/i.test(path));
    scripts = new Map(entries.map(([path, text]) => [FOLDER + path, text]));
  }

  function placeOf({ texts, path, at }: Query): [path: string, at: number] {
    update(texts);
    return [FOLDER + path, at];
  }

  /** What our entry points export, but for the helpers of ported code. */
  function exported(): Set<string> {
    const program = service.getProgram()!;
    const checker = program.getTypeChecker();
    const symbols = (['twips', 'twips/fit', 'twips/scene'] as const).flatMap((name) =>
      checker.getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(ENTRY_POINTS[name][0])!)!,
      ),
    );
    return new Set(symbols.map(({ name }) => name));
  }

  /** The service also offers what our inner modules export, and the DOM's `Event` before ours. */
  function entriesAt(query: Query): ts.CompletionEntry[] {
    const { entries = [] } = service.getCompletionsAtPosition(...placeOf(query), PREFERENCES) ?? {};
    const ours = exported();
    const isOffered = ({ name, source, data }: ts.CompletionEntry): boolean =>
      !source ||
      (data?.fileName?.startsWith('/twips/')
        ? ours.has(name)
        : !data?.fileName?.startsWith('/lib'));
    const offered = entries
      .filter(isOffered)
      .sort((a, b) => Number(!!a.source) - Number(!!b.source));
    return [...new Map(offered.map((each) => [each.name, each])).values()];
  }

  return {
    suggest: (query) =>
      entriesAt(query).map(({ name, kind, source, sortText }) => ({
        label: name,
        type: ICONS[kind] ?? kind,
        detail: source && 'import',
        boost: source ? -13 : -parseInt(sortText.replace(/^z/, '9')),
      })),

    explain(query, label) {
      const { source, data } = entriesAt(query).find(({ name }) => name === label) ?? {};
      const format = ts.getDefaultFormatCodeSettings('\n');
      const details = service.getCompletionEntryDetails(
        ...placeOf(query),
        label,
        format,
        source,
        PREFERENCES,
        data,
      );
      const changes = details?.codeActions?.[0]?.changes.flatMap((each) => each.textChanges) ?? [];
      const edits = changes.map(({ span: { start, length }, newText }) => ({
        from: start,
        to: start + length,
        insert: newText,
      }));
      return details && { ...describe(details.displayParts, details.documentation), edits };
    },

    signature(query) {
      const help = service.getSignatureHelpItems(...placeOf(query), undefined);
      if (!help) return undefined;
      const item = help.items[help.selectedItemIndex];
      const parameters = item.parameters.map(({ displayParts }) => plain(displayParts));
      const [head, tail] = [item.prefixDisplayParts, item.suffixDisplayParts].map(plain);
      return {
        ...describe([], item.documentation),
        ...signatureOf([head, parameters, tail], help.argumentIndex),
      };
    },

    describe(query) {
      const info = service.getQuickInfoAtPosition(...placeOf(query));
      return info && describe(info.displayParts, info.documentation);
    },

    check(texts) {
      update(texts);
      return [...scripts.keys()].flatMap((path) =>
        service.getSemanticDiagnostics(path).map(({ file, start = 0, messageText }): Problem => {
          const { line, character } = file!.getLineAndCharacterOfPosition(start);
          const message = ts.flattenDiagnosticMessageText(messageText, ' ');
          const place = { file: path.slice(FOLDER.length), line: line + 1, column: character + 1 };
          return { severity: 'warning', message, ...place };
        }),
      );
    },
  };
}
