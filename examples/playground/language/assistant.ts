/** What the editor asks of a language. Positions are offsets into a file's text. */

export interface Suggestion {
  label: string;
  /** One of CodeMirror's kinds, which chooses the icon. */
  type: string;
  detail?: string;
  /** Higher comes first, among those that match equally well. */
  boost?: number;
}

export interface Description {
  signature: string;
  doc?: string;
  /** The range in `signature` of the parameter that is being typed. */
  active?: [from: number, to: number];
}

export interface Edit {
  from: number;
  to: number;
  insert: string;
}

export interface Query {
  /** Every source file of the project. */
  texts: Record<string, string>;
  path: string;
  at: number;
}

export interface Assistant {
  /** What may stand where the word before `at` does. */
  suggest(query: Query): Suggestion[];
  /** More about a suggestion, and the import that it needs. */
  explain(query: Query, label: string): (Description & { edits: Edit[] }) | undefined;
  /** The call whose arguments `at` is among. */
  signature(query: Query): Description | undefined;
  /** The name that `at` is in. */
  describe(query: Query): Description | undefined;
}

/** Joins the parts of a signature, and notes where one of its parameters is. */
export function signatureOf(
  [head, parameters, tail]: [string, string[], string],
  active = -1,
): Description {
  const signature = head + parameters.join(', ') + tail;
  if (!parameters[active]) return { signature };
  const to = head.length + parameters.slice(0, active + 1).join(', ').length;
  return { signature, active: [to - parameters[active].length, to] };
}
