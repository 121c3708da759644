import type * as ast from '../syntax/ast.js';
import { constructorSignature } from './declare.js';
import { FlowBinder } from './flow-binder.js';
import { isXml } from './name-binder.js';
import { PassedTypes, type RuntimeFault } from './semantic-model.js';
import { type ClassSymbol, isMember, type Named, type Signature, unitOf } from './symbols.js';
import * as types from './types.js';
import { ANY, NUMBER, type Type } from './types.js';

/** Binds calls, casts and `new`, and checks their arguments. */
export abstract class CallBinder extends FlowBinder {
  #bindAll(nodes: ast.Expression[]): void {
    for (const each of nodes) this.expression(each);
  }

  #passed(args: ast.Expression[]): Type[] {
    return args.map((each) =>
      this.model.mayBeUndefined(each) ? types.VOID : this.model.typeOf(each),
    );
  }

  protected call(node: ast.Call): Type {
    const { callee, args } = node;
    const { model } = this;
    if (callee.kind === 'super') return this.#superCall(node);
    this.expression(callee, 'callee');
    const cast = model.namedType(callee);
    if (cast) {
      this.#bindAll(args);
      if (cast.kind === 'vector' || types.isPrimitive(cast)) args.forEach(this.keepsType, this);
      const takesAny =
        types.constructsWhenCalled(cast) ||
        cast.kind === 'core' ||
        (cast.kind === 'class' && /^(?:Date|XML|XMLList|QName|Namespace)$/.test(cast.name));
      if (args.length !== 1 && !takesAny) {
        this.refuse(node, `a cast to ${types.typeLabel(cast)} takes one value`, {
          type: 'ArgumentError',
          id: 1112,
          message: `Argument count mismatch on class coercion.  Expected 1, got ${args.length}.`,
        });
      }
      if (cast.kind === 'class' && cast.origin === 'builtin' && cast.name === 'Math')
        this.refuse(node, 'Math is not a function', {
          type: 'TypeError',
          id: 1075,
          message: 'Math is not a function.',
        });
      return cast;
    }
    const symbol = model.symbols.get(callee);
    const signature = symbol?.kind === 'class' ? undefined : symbol?.signature;
    const isShadowed = model.withBindings.get(callee as ast.Identifier)?.possible.length;
    if (!symbol || !signature || isShadowed) return this.#untypedCall(node);
    const receiver = callee.kind === 'member' ? model.types.get(callee.object) : undefined;
    this.#arguments(node, signature, symbol);
    if (symbol.origin === 'builtin' && isMember(symbol) && symbol.owner.name === 'Math')
      for (const each of args) this.noteConverted(each, NUMBER);
    if (symbol.origin !== 'user' && symbol.name === 'readObject')
      model.untyped.looseVectors.add(node);
    if (symbol.origin === 'builtin' && symbol.name === 'call')
      model.untyped.indirectArguments.add(this.#passed(args.slice(1)));
    if (symbol.origin !== 'user') this.#noteReflection(node, symbol.name);
    if (signature.returnsArgument && args[0]) {
      const given = model.typeOf(args[0]);
      if (types.isSubtype(given, signature.returns)) return given;
    }
    return types.specialised(signature.returns, receiver);
  }

  #noteReflection(node: ast.Call, callee: string): void {
    const { model } = this;
    const [argument] = node.args;
    if (!argument) return;
    if (/^(?:getQualified(?:Super)?[cC]lassName|describeType)$/.test(callee)) {
      let type = model.namedType(argument) ?? model.typeOf(argument);
      while (type.kind === 'vector') type = type.element;
      model.askedForName.add(type);
    }
    if (callee === 'describeType')
      model.described.add(model.namedType(argument) ?? model.typeOf(argument));
    if (!/^(?:getDefinitionByName|getDefinition|hasDefinition)$/.test(callee)) return;
    // A name that is written out is an import in disguise.
    const name = argument.kind === 'literal' ? String(argument.value).replace('::', '.') : '';
    const isName = /^[\w$]+(\.[\w$]+)*$/.test(name);
    const symbol = isName ? this.loader.lookup(this.unit, name) : undefined;
    if (callee !== 'getDefinitionByName' && (!isName || (symbol && symbol.origin !== 'user')))
      model.askingDomains.add(this.unit);
    // The lookup also finds what the file imports, which Flash's does not.
    const isExact =
      name === (symbol?.packageName ? `${symbol.packageName}.${symbol.name}` : symbol?.name);
    if (
      symbol?.kind === 'class' &&
      isExact &&
      !symbol.isInterface &&
      callee === 'getDefinitionByName'
    ) {
      model.symbols.set(node, symbol);
      this.noteUse(symbol, node.start, false);
    } else if (!isName || symbol?.origin === 'user') model.findsClassesByName = true;
  }

  #untypedCall({ callee, args, start }: ast.Call): Type {
    const { model } = this;
    this.#bindAll(args);
    const given = this.#passed(args);
    const symbol = model.symbols.get(callee);
    const isNamed = callee.kind === 'member' || callee.kind === 'identifier';
    const name = isNamed && (!symbol || symbol.kind === 'method') ? callee.name : undefined;
    this.noteUse(undefined, start, true, name);
    if (!name || name === 'call') model.untyped.indirectArguments.add(given.slice(name ? 1 : 0));
    if (name) {
      const passed = model.untyped.arguments.get(name) ?? new PassedTypes();
      model.untyped.arguments.set(name, passed);
      passed.add(given);
    } else if (symbol && symbol.kind !== 'class' && types.isPrimitive(symbol.type)) {
      const what = isMember(symbol) ? 'a property' : 'a variable';
      this.refuse(callee, `${symbol.name} is ${what}, not a function`, {
        type: 'TypeError',
        id: 1006,
        message: 'value is not a function.',
      });
    }
    return ANY;
  }

  #superCall(node: ast.Call): Type {
    const { inside, activation } = this;
    if (!inside || activation.node !== inside.details.constructorNode?.definition) {
      return this.fail(node, 'super() can stand only in a constructor');
    }
    if (inside.base) this.#construct(node, inside.base);
    else this.#bindAll(node.args);
    return types.VOID;
  }

  protected construction(node: ast.New): Type {
    const { callee } = node;
    this.expression(callee, 'callee');
    const type = this.model.namedType(callee);
    const symbol = this.model.symbols.get(callee);
    const fault = symbol && constructionFault(symbol);
    if (fault) {
      const what = fault.id === 1001 ? 'is an interface, and ' : '';
      this.refuse(node, `${symbol!.name} ${what}cannot be instantiated`, fault);
    }
    if (symbol?.kind === 'class' && type?.kind === 'class') this.#construct(node, symbol);
    else this.#bindAll(node.args);
    if (!type) {
      this.model.untyped.constructorArguments.add(this.#passed(node.args));
      this.noteConstructor(callee);
      this.noteUse(undefined, node.start, true);
      if (symbol?.origin === 'user' && symbol.kind !== 'class') symbol.escapes = true;
    }
    return type ?? ANY;
  }

  #construct(node: ast.Call | ast.New, symbol: ClassSymbol): void {
    this.noteUse(symbol, node.start, true);
    this.#arguments(node, constructorSignature(symbol), symbol);
  }

  #arguments(node: ast.Call | ast.New, signature: Signature, callee: Named): void {
    const { parameters, required, rest, isUnchecked } = signature;
    const count = node.args.length;
    node.args.forEach((each, index) => {
      this.flow(each, parameters[index] ?? ANY);
      const receiver = node.callee.kind === 'member' && this.model.typeOf(node.callee.object);
      if (
        callee.name === 'trace' ||
        (receiver && receiver.kind === 'vector' && receiver.element !== ANY)
      )
        this.keepsType(each);
      if (index >= required && parameters[index] === ANY && this.model.mayBeUndefined(each)) {
        const { optionalArguments } = this.model.untyped;
        optionalArguments.set(
          callee.name,
          (optionalArguments.get(callee.name) ?? new Set()).add(index),
        );
      }
      if (each.kind === 'function') this.model.activations.get(each)!.passedTo = callee;
    });
    if (count >= required && (rest || count <= parameters.length)) {
      this.model.signatures.set(node, signature);
      return;
    }
    // Of the library, only these are known to take just what Flash's do.
    const isExact =
      callee.origin === 'user' ||
      (isMember(callee) &&
        !this.isStrict &&
        (isXml(callee.owner) ||
          callee.owner.name === 'Vector' ||
          (callee.isStatic && /^(?:Math|Number)$/.test(callee.owner.name))));
    if (isUnchecked || (callee.origin === 'builtin' && !this.isStrict && !isExact)) return;
    const [bound, limit] = count < required ? ['least', required] : ['most', parameters.length];
    const { name } = callee;
    const message = `${name} takes at ${bound} ${limit} argument${limit === 1 ? '' : 's'}, and is given ${count}`;
    if (isExact && (count < required || !this.isStrict)) {
      if (callee.origin === 'user' && count > required && this.#readsArguments(callee)) return;
      const where = isMember(callee) ? `${callee.owner.name}/${name}` : name;
      this.refuse(node, message, {
        type: 'ArgumentError',
        id: 1063,
        message: `Argument count mismatch on ${where}(). Expected ${required}, got ${count}.`,
      });
    } else this.unit.source.warn(node.start, message);
  }

  /** Judged from the text, as the function may not have been bound yet. */
  #readsArguments(callee: Named): boolean {
    const node = callee.kind === 'class' ? callee.details.constructorNode : callee.declarations[0];
    const { source } = unitOf(callee) ?? this.unit;
    return !!node && /\barguments\b/.test(source.text.slice(node.start, node.end));
  }
}

function constructionFault(symbol: Named): RuntimeFault | undefined {
  const { name, origin } = symbol;
  if (symbol.kind === 'method' && origin === 'user' && !symbol.owner.unit!.isFrameScript)
    return {
      type: 'TypeError',
      id: 1064,
      message: `Cannot call method ${symbol.owner.name}/${name}() as constructor.`,
    };
  if (symbol.kind !== 'class') return undefined;
  if (symbol.isInterface)
    return { type: 'VerifyError', id: 1001, message: `The method ${name}() is not implemented.` };
  if (origin !== 'builtin') return undefined;
  if (name === 'Math')
    return { type: 'TypeError', id: 1076, message: 'Math is not a constructor.' };
  if (name !== 'JSON') return undefined;
  return { type: 'ArgumentError', id: 2012, message: 'JSON$ class cannot be instantiated.' };
}
