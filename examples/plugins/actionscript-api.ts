/* eslint-disable no-restricted-imports -- Completion must offer just what the compiler accepts. */
import { BUILTINS } from '../../src/port/api/builtins.js';
import { TWIPS_API } from '../../src/runtime/twips-api.js';
import { type Definition, outline } from '../playground/language/outline.js';
import type { ApiItem, Documented } from './api-model.js';

/** The compiler's declarations have the types. The names of parameters and the prose are added. */
function document(definition: Definition, source: Documented | undefined): void {
  definition.doc = source?.doc.split('\n\n')[0].replace(/\s+/g, ' ') || undefined;
  definition.parameters?.forEach((parameter, index) => {
    const { name = parameter.name, initial } = source?.parameters?.[index] ?? {};
    parameter.name = name;
    if (parameter.initial && initial) parameter.initial = initial.replace(/^'(.*)'$/, '"$1"');
  });
}

export function describeForActionScript(api: ApiItem[]): Definition[] {
  const ours = outline(TWIPS_API).definitions;
  for (const definition of ours) {
    const item = api.find(
      ({ name, flashPackage }) => name === definition.name && flashPackage !== undefined,
    );
    document(definition, item);
    for (const member of definition.members ?? []) {
      const isSame = ({ name, isStatic }: ApiItem['members'][number]): boolean =>
        name === member.name && isStatic === Boolean(member.isStatic);
      document(member, item?.members.find(isSame));
    }
  }
  return [...outline(BUILTINS).definitions, ...ours];
}
