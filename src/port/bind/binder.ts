import type * as ast from '../syntax/ast.js';
import { forEachStatement } from '../syntax/ast.js';
import { newVariable } from './declare.js';
import { bindDefaultNamespace } from './e4x.js';
import { ExpressionBinder } from './expression-binder.js';
import { declareNamespace, describeFunction } from './loader.js';
import {
  type Activation,
  type ClassSymbol,
  type Declaration,
  shadowedMembers,
  MAX_ANCESTORS,
  mayUseGlobal,
  type Member,
  overridden,
  type Variable,
} from './symbols.js';
import { ANY, ARRAY, FUNCTION, isList, isSameType, isUntyped, typeLabel, VOID } from './types.js';
import { bindUndeclared } from './with-names.js';

/** Where a statement stands, as far as `let`, `break` and `continue` care. */
interface Place {
  block: ast.Span;
  inLoop: boolean;
  inSwitch: boolean;
  labels: string[];
}

/** The classes that a `catch` names to get the errors of Flash's own checks. */
const CHECK_ERRORS = /^(?:Reference|Type|Argument)?Error$/;

/** Binds the names in one file to their symbols, and gives its expressions their types. */
export class Binder extends ExpressionBinder {
  #place: Place = { block: this.activation.body, inLoop: false, inSwitch: false, labels: [] };

  bind(): void {
    const { activation, definitions, uses, file } = this.unit;
    for (const name of file?.openNamespaces ?? []) {
      const namespace = this.loader.lookupNamespace(this.unit, name);
      const isForeign = this.loader.absentName(this.unit, name) !== undefined;
      if (namespace || isForeign)
        this.openNamespaces.push(namespace ?? this.loader.resolveNamespace(this.unit, name, 0));
    }
    for (const name of definitions.keys()) this.loader.lookup(this.unit, name);
    this.#hoist(activation);
    for (const variable of activation.locals.values()) {
      variable.unit = this.unit;
      if (!definitions.has(variable.name)) definitions.set(variable.name, variable);
      else if (definitions.get(variable.name) !== variable) {
        this.unit.source.error(variable.start, `${variable.name} is defined twice`);
      }
    }
    for (const statement of activation.body.statements) this.#statement(statement);
    bindUndeclared(this.model, this.unit, this.undeclaredInWith);
    uses.sort((a, b) => a.at - b.at);
    // The variables of a file are properties of its global object.
    if (![activation, ...this.unit.closures].some(mayUseGlobal)) return;
    for (const variable of activation.locals.values()) {
      if (variable.role !== 'variable' || variable.isConst) continue;
      variable.isSetFromOutside = true;
      variable.writes.push({ operator: '' });
    }
  }

  protected closure(node: ast.FunctionNode): void {
    const variable = node.name
      ? newVariable({ name: node.name, start: node.start }, 'function', FUNCTION)
      : undefined;
    const variables = variable && new Map([[variable.name, variable]]);
    this.inScope({ variables }, () =>
      this.#function(node, { isClosure: true, isExpression: true, variable }),
    );
  }

  protected get inLoop(): boolean {
    return this.#place.inLoop;
  }

  #inPlace(change: Partial<Place>, work: () => void): void {
    const outer = this.#place;
    this.#place = { ...outer, ...change };
    work();
    this.#place = outer;
  }

  #enter(activation: Activation, work: () => void): void {
    const outer = this.activation;
    this.activation = activation;
    const place = { block: activation.body, inLoop: false, inSwitch: false, labels: [] };
    this.inScope({ variables: activation.locals }, () => this.#inPlace(place, work));
    this.activation = outer;
  }

  /** Declares the variables and functions of a body before its first statement, as Flash does. */
  #hoist({ body, locals }: Activation, isField?: (node: ast.Declarator) => boolean): void {
    forEachStatement(body, (node) => {
      if (node.kind === 'functionDeclaration') {
        const earlier = locals.get(node.name);
        const isOtherHalf = node.accessor && earlier?.role === 'accessor';
        // With strict mode off, the last function of a name stands.
        const replaces = !this.isStrict && earlier?.role === 'function' && !node.accessor;
        if (earlier && earlier.start !== node.start && !isOtherHalf && !replaces) {
          this.unit.source.error(node.start, `${node.name} is defined twice`);
        }
        const variable =
          earlier ?? newVariable(node, node.accessor ? 'accessor' : 'function', FUNCTION);
        if (!earlier || replaces) describeFunction(variable, node, (type) => this.type(type));
        variable.declarations.push(node);
        locals.set(node.name, variable);
      } else if (node.kind === 'namespace') {
        if (!this.unit.namespaces.has(node.name)) declareNamespace(this.unit, node);
      } else if (node.kind === 'variables') {
        for (const each of node.list) {
          const type = this.type(each.type);
          if (isField?.(each)) continue;
          const variable = locals.get(each.name) ?? newVariable(each, 'variable', type);
          locals.set(
            each.name,
            Object.assign(variable, { metadata: node.metadata, isConst: node.isConst }),
          );
          if (each.type && !isSameType(variable.type, type)) {
            const message = `${each.name} is declared again with another type; it stays ${typeLabel(variable.type)}`;
            this.unit.source.warn(each.start, message);
          }
        }
      }
    });
  }

  #function(node: ast.FunctionNode, traits: Partial<Activation> & { isClosure: boolean }): void {
    const body = node.body ?? { kind: 'block', statements: [], start: node.end, end: node.end };
    const returns = this.type(node.returns);
    const locals = new Map<string, Variable>();
    const activation = { node, body, parent: this.activation, locals, returns, ...traits };
    this.model.activations.set(node, activation);
    if (traits.isClosure) this.unit.closures.push(activation);
    if (!node.body && !this.inside?.isInterface) {
      this.unit.source.error(node.start, `${node.name} has no body`);
    }
    for (const parameter of node.parameters) {
      const type = parameter.rest ? ARRAY : this.type(parameter.type);
      if (parameter.initial) this.expression(parameter.initial);
      if (locals.has(parameter.name)) {
        this.unit.source.error(parameter.start, `two parameters are called ${parameter.name}`);
      }
      const variable = newVariable(parameter, 'parameter', type);
      variable.writes.push({ operator: '' });
      locals.set(parameter.name, variable);
      this.model.symbols.set(parameter, variable);
    }
    // The constructor of a frame script spans the file, and declares its fields as it goes.
    const members =
      node.start === 0 && !traits.isClosure ? this.inside?.details.members : undefined;
    this.#hoist(activation, members && ((each) => members.has(each.name)));
    this.#enter(activation, () => {
      for (const statement of body.statements) this.#statement(statement);
    });
  }

  #class(symbol: ClassSymbol): void {
    const { node, details } = symbol;
    this.model.symbols.set(node, symbol);
    this.#checkSupertypes(symbol);
    const code = node.body.statements.filter(
      (each) => each.kind !== 'variables' && each.kind !== 'functionDeclaration',
    );
    const activation: Activation = {
      body: { ...node.body, statements: code },
      parent: this.activation,
      locals: new Map(),
      isClosure: false,
    };
    this.model.activations.set(node, activation);
    this.inside = symbol;
    this.#hoist(activation);
    const members = new Map(symbol.members.map((member) => [member.start, member]));
    const resolveField = (declarator: ast.Declarator): void => {
      const field = members.get(declarator.start);
      if (!field) return;
      this.model.symbols.set(declarator, field);
      this.mention(field.type);
      this.hasInstance = !field.isStatic;
      if (!field.initial) return;
      this.flow(field.initial, field.type);
      field.writes.push({ operator: '', value: field.initial });
    };
    this.#enter({ ...activation, locals: new Map() }, () => {
      for (const statement of node.body.statements) {
        if (statement.kind === 'variables') statement.list.forEach(resolveField);
      }
      for (const member of members.values()) this.#member(member);
      this.hasInstance = true;
      const constructor = details.constructorNode?.definition;
      if (constructor) this.#function(constructor, { isClosure: false, returns: VOID });
    });
    this.hasInstance = false;
    this.#enter(activation, () => code.forEach((statement) => this.#statement(statement)));
    this.inside = undefined;
  }

  #checkSupertypes(symbol: ClassSymbol): void {
    const { node, base, lineage, details } = symbol;
    const { source } = this.unit;
    const at = node.base?.start ?? node.start;
    const named = this.type(node.base);
    if (base) this.noteUse(base, at, false);
    if (lineage.length >= MAX_ANCESTORS) source.error(at, `${symbol.name} has too many ancestors`);
    else if (lineage.at(-1)!.base) source.error(at, `${symbol.name} inherits from itself`);
    else if (base?.isInterface)
      source.error(at, `${base.name} is an interface, and cannot be extended`);
    else if (!base && !isUntyped(named)) source.error(at, `${typeLabel(named)} cannot be extended`);
    for (const other of details.interfaces) {
      if (!other.isInterface) source.error(node.start, `${other.name} is not an interface`);
    }
  }

  #member(member: Member): void {
    this.hasInstance = !member.isStatic;
    const base = overridden(member);
    const hidden = shadowedMembers(member).find((other) => other.access !== 'private');
    if (base && base.kind !== member.kind && member.owner.origin === 'user') {
      const message = `${member.name} cannot be overridden: ${base.owner.name} stores it as a plain ${base.kind}`;
      this.unit.source.error(member.start, message);
    } else if (
      hidden &&
      member.kind === 'field' &&
      member.access !== 'private' &&
      !member.isStatic
    ) {
      const message = `${member.name} is already a member of ${hidden.owner.name}`;
      if (hidden.namespace?.uri === member.namespace?.uri)
        this.unit.source.warn(member.start, message);
    }
    for (const declaration of member.declarations) {
      this.model.symbols.set(declaration, member);
      this.#function(declaration.definition, { isClosure: false, member });
    }
  }

  #declare(
    node: ast.Declarator,
    declaration: Omit<Declaration, 'node' | 'block' | 'inLoop'>,
  ): void {
    const { block, inLoop } = this.#place;
    const slot =
      this.activation.locals.get(node.name) ?? this.inside!.details.members.get(node.name)![0];
    this.model.symbols.set(node, slot);
    if (node.initial) this.flow(node.initial, slot.type);
    if (node.initial || declaration.hasValue)
      slot.writes.push({ operator: '', value: node.initial });
    if (slot.type.kind === 'vector') this.noteUse(undefined, node.start, false);
    if (slot.kind !== 'variable') return;
    // It takes effect after its initialiser, which may read the variable's earlier value.
    const details = { node, block, inLoop, ...declaration };
    const { hasValue: isWrite } = declaration;
    slot.occurrences.push({
      at: node.end - 0.5,
      within: this.activation,
      isWrite,
      declaration: details,
    });
  }

  #statement(node: ast.Statement): void {
    const { source } = this.unit;
    switch (node.kind) {
      case 'class': {
        const symbol = this.unit.definitions.get(node.name);
        if (symbol?.kind === 'class' && symbol.node === node) this.#class(symbol);
        return;
      }
      case 'functionDeclaration': {
        const variable = this.activation.locals.get(node.name)!;
        this.model.symbols.set(node, variable);
        return this.#function(node.definition, { isClosure: true, variable });
      }
      case 'variables':
        for (const each of node.list) this.#declare(each, { hasValue: each.initial !== undefined });
        return;
      case 'expression':
        this.expression(node.expression);
        return this.keepsType(node.expression);
      case 'block':
        return this.#inPlace({ block: node }, () => {
          for (const statement of node.statements) this.#statement(statement);
        });
      case 'if':
        this.condition(node.test);
        this.#body(node.whenTrue);
        return node.whenFalse && this.#body(node.whenFalse);
      case 'for':
        return this.#inPlace({ block: node }, () => this.#for(node));
      case 'forIn':
        return this.#forIn(node);
      case 'while':
        return this.#while(node);
      case 'switch':
        this.expression(node.value);
        this.noteCompared(node.value);
        for (const { test, body } of node.cases) {
          if (test) this.expression(test);
          this.#body(body, { inSwitch: true });
        }
        return;
      case 'try':
        this.#statement(node.body);
        for (const clause of node.catches) this.#catch(clause, node.body);
        return node.finalizer && this.#statement(node.finalizer);
      case 'with': {
        const type = this.expression(node.object);
        const named = this.model.symbols.get(node.object);
        const object = {
          node,
          type,
          statics: named?.kind === 'class' && this.model.namedType(node.object) ? named : undefined,
        };
        return this.inScope({ object }, () => this.#body(node.body));
      }
      case 'return':
        if (!this.activation.node) source.error(node.start, 'return is outside a function');
        return void (node.value && this.flow(node.value, this.activation.returns ?? ANY));
      case 'defaultNamespace':
        return bindDefaultNamespace(this, node);
      case 'throw':
        return void this.expression(node.value);
      case 'labelled':
        if (this.#place.labels.includes(node.label))
          source.error(node.start, `the label ${node.label} is in use`);
        return this.#body(node.body, { labels: [...this.#place.labels, node.label] });
      case 'jump': {
        const { labels, inLoop, inSwitch } = this.#place;
        if (node.label && !labels.includes(node.label))
          source.error(node.start, `unknown label ${node.label}`);
        else if (!inLoop && (node.keyword === 'continue' || !(inSwitch || node.label))) {
          source.error(node.start, `${node.keyword} is outside a loop`);
        }
      }
    }
  }

  #body(node: ast.Statement, change?: Partial<Place>): void {
    this.#inPlace({ block: node, ...change }, () => this.#statement(node));
  }

  #for({ initial, test, update, body }: ast.For): void {
    if (initial?.kind === 'variables') {
      for (const each of initial.list) {
        this.#declare(each, { hasValue: each.initial !== undefined, siblings: initial.list });
      }
    } else if (initial) this.expression(initial);
    this.#inPlace({ inLoop: true }, () => {
      if (test) this.expression(test);
      if (update) this.expression(update);
    });
    this.#body(body, { inLoop: true });
  }

  /** In the order in which the parts run, since a name can mean a member until it is assigned. */
  #while({ test, body }: ast.While): void {
    const isTestFirst = test.start < body.start;
    if (!isTestFirst) this.#body(body, { inLoop: true });
    this.#inPlace({ inLoop: true }, () => this.condition(test));
    if (isTestFirst) this.#body(body, { inLoop: true });
  }

  #forIn({ target, collection, body }: ast.ForIn): void {
    if (!isList(this.expression(collection))) this.model.untyped.asksForNames = true;
    const list = this.model.typeOf(collection);
    if (list.kind === 'vector' && list.element.kind !== 'vector') this.keepsType(collection);
    if (target.kind === 'variables') {
      const block = { start: collection.end, end: body.end };
      this.#inPlace({ block, inLoop: true }, () =>
        this.#declare(target.list[0], { hasValue: true }),
      );
    } else {
      this.expression(target, 'write');
      this.store(target, { operator: '' }, ANY);
    }
    this.#body(body, { inLoop: true });
  }

  #catch(clause: ast.Catch, guarded: ast.Block): void {
    const written = clause.parameter.type;
    let type = this.type(written);
    const isMissing = written && written.name !== '*' && type === ANY;
    if (!isMissing && (isUntyped(type) || CHECK_ERRORS.test(typeLabel(type))))
      this.unit.guardedBlocks.push(guarded);
    this.unit.expectsChecks ||= typeLabel(type) !== 'Error' && CHECK_ERRORS.test(typeLabel(type));
    if (type === VOID) {
      this.unit.source.error(clause.start, 'nothing is of the type void, so it cannot be caught');
      type = ANY;
    }
    if (type.kind === 'class' && type.unit) this.noteUse(type, clause.start, false);
    const variable = newVariable(clause.parameter, 'parameter', type);
    variable.writes.push({ operator: '' });
    if (!isMissing) this.model.caught.set(clause, variable);
    this.inScope({ variables: new Map([[variable.name, variable]]) }, () =>
      this.#statement(clause.body),
    );
  }
}
