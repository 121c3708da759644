/** What differs between the two languages of generated code. */
import type { StoredScene } from '../file/schema.js';

/** A generated class, as lines that need only declarations around them. */
export interface ClassPlan {
  scene: StoredScene;
  name: string;
  /** The Flash classes that the lines mention, in alphabetical order. */
  imports: string[];
  fields: { name: string; type: string }[];
  constructorBody: string[];
  methods: { name: string; type: string; body: string[] }[];
}

export interface Language {
  quote: string;
  indent: string;
  /** What precedes the name of a member. */
  self: string;
  /** What follows a value that is known not to be null. */
  notNull: string;
  /** Whether a local variable needs no type, and so no import of one. */
  infersTypes: boolean;
  write(plan: ClassPlan): string[];
}

export function typeScript(): Language {
  return {
    quote: "'",
    indent: '  ',
    self: 'this.',
    notNull: '!',
    infersTypes: true,
    write: ({ scene, name, imports, fields, constructorBody, methods }) => [
      ...importStatement(imports),
      '',
      `export const settings = { width: ${scene.width}, height: ${scene.height}, backgroundColor: ${hexColor(scene.backgroundColor, '0x')} };`,
      '',
      ...block(`export default class ${name} extends Sprite`, 2, [
        ...fields.map((field) => `readonly ${field.name} = new ${field.type}();`),
        '',
        ...block('constructor()', 2, ['super();', ...constructorBody]),
        ...methods.flatMap(({ name, type, body }) => [
          '',
          ...block(`private ${name}(layer: ${type}): ${type}`, 2, body),
        ]),
      ]),
    ],
  };
}

function importStatement(names: string[]): string[] {
  const line = `import { ${names.join(', ')} } from 'twips';`;
  if (line.length <= 100) return [line];
  return ['import {', ...names.map((name) => `  ${name},`), "} from 'twips';"];
}

export function actionScript(): Language {
  return {
    quote: '"',
    indent: '    ',
    self: '',
    notNull: '',
    infersTypes: false,
    write: ({ scene, name, imports, fields, constructorBody, methods }) =>
      block('package', 4, [
        ...imports.map((type) => `import ${packageOf(type)}.${type};`).sort(),
        '',
        `[SWF(width="${scene.width}", height="${scene.height}", backgroundColor="${hexColor(scene.backgroundColor, '#')}")]`,
        ...block(`public class ${name} extends Sprite`, 4, [
          ...fields.map(
            (field) => `public const ${field.name}:${field.type} = new ${field.type}();`,
          ),
          '',
          ...block(`public function ${name}()`, 4, constructorBody),
          ...methods.flatMap(({ name, type, body }) => [
            '',
            ...block(`private function ${name}(layer:${type}):${type}`, 4, body),
          ]),
        ]),
      ]),
  };
}

function packageOf(type: string): string {
  if (type === 'Matrix') return 'flash.geom';
  return type.endsWith('Filter') ? 'flash.filters' : 'flash.display';
}

function block(head: string, indent: number, body: string[]): string[] {
  return [`${head} {`, ...body.map((line) => line && ' '.repeat(indent) + line), '}'];
}

export function hexColor(color: number, prefix: string): string {
  return prefix + color.toString(16).padStart(6, '0');
}
