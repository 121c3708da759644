/** Something to tell the user, at a place in a file if it has one. Lines and columns start at 1. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  file?: string;
  line?: number;
  column?: number;
}
