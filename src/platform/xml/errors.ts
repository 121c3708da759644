import { numberedError } from '../../lang/index.js';

export function xmlError(id: number, text: string): TypeError {
  return numberedError(TypeError, id, text);
}

export function parserFailure(id: number, what: string): TypeError {
  return xmlError(id, `XML parser failure: ${what}.`);
}

export function notOneRoot(): TypeError {
  const text = 'The markup in the document following the root element must be well-formed.';
  return xmlError(1088, text);
}

export function unterminated(name: string): TypeError {
  const text = `The element type "${name}" must be terminated by the matching end-tag "</${name}>".`;
  return xmlError(1085, text);
}

export function assignmentToMany(): TypeError {
  return xmlError(1089, 'Assignment to lists with more than one item is not supported.');
}
