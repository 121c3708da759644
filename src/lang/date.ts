import { formatDate, parseDate } from './date-text.js';
import type { Untyped } from './types.js';

const NativeDate = globalThis.Date;

/** Flash counts every year below 100 from 1900, the negative ones too. */
function withCentury([year, ...rest]: Untyped[]): [number, number] {
  return [year < 0 ? Number(year) + 1900 : year, ...rest] as [number, number];
}

function timeOf(parts: Untyped[]): number {
  // The clock is looked up at each call, since a test may have put its own in place.
  if (parts.length === 0) return globalThis.Date.now();
  if (parts.length > 1) return new NativeDate(...withCentury(parts)).getTime();
  return typeof parts[0] === 'string' ? parseDate(parts[0]) : Number(parts[0]);
}

/** ActionScript's `Date`: JavaScript's, with Flash's properties, formats and parser. */
export class Date extends NativeDate {
  constructor(...parts: Untyped[]) {
    super(timeOf(parts));
    // A test's clock passes its dates off as JavaScript's own in this way.
    Reflect.deleteProperty(this, 'constructor');
  }

  /** A date that TypeScript made is one too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === Date) return value instanceof NativeDate;
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }

  static override parse(text: Untyped): number {
    return parseDate(String(text));
  }

  static override UTC(...parts: Untyped[]): number {
    return NativeDate.UTC(...withCentury(parts));
  }

  get time(): number {
    return this.getTime();
  }
  set time(value: number) {
    this.setTime(value);
  }

  get timezoneOffset(): number {
    return this.getTimezoneOffset();
  }

  get fullYear(): number {
    return this.getFullYear();
  }
  set fullYear(value: number) {
    this.setFullYear(value);
  }

  get month(): number {
    return this.getMonth();
  }
  set month(value: number) {
    this.setMonth(value);
  }

  get date(): number {
    return this.getDate();
  }
  set date(value: number) {
    this.setDate(value);
  }

  get day(): number {
    return this.getDay();
  }

  get hours(): number {
    return this.getHours();
  }
  set hours(value: number) {
    this.setHours(value);
  }

  get minutes(): number {
    return this.getMinutes();
  }
  set minutes(value: number) {
    this.setMinutes(value);
  }

  get seconds(): number {
    return this.getSeconds();
  }
  set seconds(value: number) {
    this.setSeconds(value);
  }

  get milliseconds(): number {
    return this.getMilliseconds();
  }
  set milliseconds(value: number) {
    this.setMilliseconds(value);
  }

  get fullYearUTC(): number {
    return this.getUTCFullYear();
  }
  set fullYearUTC(value: number) {
    this.setUTCFullYear(value);
  }

  get monthUTC(): number {
    return this.getUTCMonth();
  }
  set monthUTC(value: number) {
    this.setUTCMonth(value);
  }

  get dateUTC(): number {
    return this.getUTCDate();
  }
  set dateUTC(value: number) {
    this.setUTCDate(value);
  }

  get dayUTC(): number {
    return this.getUTCDay();
  }

  get hoursUTC(): number {
    return this.getUTCHours();
  }
  set hoursUTC(value: number) {
    this.setUTCHours(value);
  }

  get minutesUTC(): number {
    return this.getUTCMinutes();
  }
  set minutesUTC(value: number) {
    this.setUTCMinutes(value);
  }

  get secondsUTC(): number {
    return this.getUTCSeconds();
  }
  set secondsUTC(value: number) {
    this.setUTCSeconds(value);
  }

  get millisecondsUTC(): number {
    return this.getUTCMilliseconds();
  }
  set millisecondsUTC(value: number) {
    this.setUTCMilliseconds(value);
  }

  override toString(): string {
    return formatDate(this, 'full');
  }

  override toDateString(): string {
    return formatDate(this, 'date');
  }

  override toTimeString(): string {
    return formatDate(this, 'time');
  }

  override toLocaleString(): string {
    return formatDate(this, 'locale');
  }

  override toLocaleDateString(): string {
    return formatDate(this, 'date');
  }

  override toLocaleTimeString(): string {
    return formatDate(this, 'localeTime');
  }

  override toUTCString(): string {
    return formatDate(this, 'utc');
  }

  override toJSON(): string {
    return formatDate(this, 'full');
  }
}
