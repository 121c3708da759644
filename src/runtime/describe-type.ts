import { isClass, type Untyped } from '../lang/index.js';
import { XML } from '../platform/xml/xml.js';
import { type Declaration, libraryDefinitions, readDeclaration } from './declarations.js';
import { getQualifiedClassName, namedLineage } from './reflection.js';
import { isDynamic, traitsOf } from './traits.js';

const AS3 = '"http://adobe.com/AS3/2006/builtin"';

const primitive = (name: string): string[] => [
  `final class ${name}`,
  `function ${name}(value:* =)`,
];

/** The language's own classes. Their methods, but for `Object`'s, are not listed. */
const BUILTINS: Record<string, string[]> = {
  Object: [
    'dynamic class Object',
    ...['hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable'].map(
      (name) => `${AS3} function ${name}(name:* =):Boolean`,
    ),
  ],
  Array: ['dynamic class Array', 'function get length():uint', 'function set length(n:uint):void'],
  String: [...primitive('String'), 'function get length():int'],
  Number: primitive('Number'),
  int: primitive('int'),
  uint: primitive('uint'),
  Boolean: primitive('Boolean'),
  Error: ['dynamic class Error', 'var message:*', 'var name:*', 'function get errorID():int'],
};

interface ClassDescription {
  name: string;
  head: Declaration;
  members: Declaration[];
}

/** The declarations of Twips name types without their packages. */
function withPackages(line: string): string {
  return line.replace(/(?<=[:<]|extends |implements |, )[A-Z]\w*/g, (name) => {
    const packageName =
      name === 'Vector' ? '__AS3__.vec' : libraryDefinitions().get(name)?.packageName;
    return packageName ? `${packageName}::${name}` : name;
  });
}

function describeClass(owner: Untyped): ClassDescription {
  const name = getQualifiedClassName(owner);
  const lines =
    traitsOf(owner)?.declarations ??
    libraryDefinitions().get(owner.name)?.lines.map(withPackages) ??
    (Object.hasOwn(BUILTINS, name) ? BUILTINS[name] : ['class Unlisted']);
  const [head, ...members] = lines.map(readDeclaration);
  return { name, head, members };
}

function add(parent: XML, tag: string, attributes: Record<string, unknown> = {}): XML {
  const element = new XML(`<${tag}/>`);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element[`@${name}`] = value;
  }
  parent.appendChild(element);
  return element;
}

function addMetadata(parent: XML, { metadata }: Declaration): void {
  for (const { name, args } of metadata) {
    const element = add(parent, 'metadata', { name });
    for (const [key, value] of args) add(element, 'arg', { key, value });
  }
}

function addParameters(parent: XML, { parameters }: Declaration): void {
  parameters.forEach(({ type, isOptional }, at) =>
    add(parent, 'parameter', { index: at + 1, type, optional: isOptional }),
  );
}

/** `classes` are a class and its ancestors. An override stands for what it overrides. */
function addMembers(parent: XML, classes: ClassDescription[], isStatic: boolean): void {
  const added = new Map<string, XML>();
  for (const { name: declaredBy, members } of classes) {
    for (const member of members) {
      const { name, uri, keyword, modifiers, type, parameters } = member;
      if (modifiers.includes('static') !== isStatic || isConstructor(member, declaredBy)) continue;
      const access = modifiers.includes('get')
        ? 'readonly'
        : modifiers.includes('set') && 'writeonly';
      let element = added.get(`${uri} ${name}`);
      if (element && !(access && `${element['@access']}` !== access)) continue;
      if (element) element['@access'] = 'readwrite';
      else if (access) {
        const held = parameters[0]?.type ?? type;
        element = add(parent, 'accessor', { name, access, type: held, declaredBy, uri });
      } else if (keyword === 'function') {
        element = add(parent, 'method', { name, declaredBy, returnType: type, uri });
        addParameters(element, member);
      } else
        element = add(parent, keyword === 'var' ? 'variable' : 'constant', { name, type, uri });
      addMetadata(element, member);
      added.set(`${uri} ${name}`, element);
    }
  }
}

function isConstructor({ name, keyword }: Declaration, className: string): boolean {
  return keyword === 'function' && name === className.replace(/.*::/, '');
}

function addInstanceTraits(parent: XML, classes: ClassDescription[]): void {
  const [own, ...ancestors] = classes;
  for (const { name } of ancestors) add(parent, 'extendsClass', { type: name });
  for (const type of new Set(classes.flatMap(({ head }) => head.interfaces)))
    add(parent, 'implementsInterface', { type });
  const constructor = own.members.find((each) => isConstructor(each, own.name));
  if (constructor?.parameters.length) addParameters(add(parent, 'constructor'), constructor);
  // Only a plain object shows the methods of `Object`.
  addMembers(parent, ancestors.length > 0 ? classes.slice(0, -1) : classes, false);
  addMetadata(parent, own.head);
}

/**
 * The public members of a class, or of a value's class, with their types and metadata.
 * @flash flash.utils
 */
export function describeType(value: unknown): XML {
  const classes = value == null ? [] : namedLineage(value).map(describeClass);
  const isStatic = isClass(value);
  const type = add(new XML('<all/>'), 'type', {
    name: getQualifiedClassName(value),
    base: isStatic ? 'Class' : classes[1]?.name,
    isDynamic: isStatic || (Object(value) === value && isDynamic(value)),
    isFinal: isStatic || (classes[0]?.head.modifiers.includes('final') ?? true),
    isStatic,
  }).copy();
  if (isStatic) {
    for (const name of ['Class', 'Object']) add(type, 'extendsClass', { type: name });
    addMembers(type, classes.slice(0, 1), true);
    add(type, 'accessor', {
      name: 'prototype',
      access: 'readonly',
      type: '*',
      declaredBy: 'Class',
    });
    addInstanceTraits(add(type, 'factory', { type: classes[0].name }), classes);
  } else if (classes.length > 0) addInstanceTraits(type, classes);
  return type;
}
