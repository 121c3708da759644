/** Dates as Flash writes and reads them. Both are in English wherever the player runs. */

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');
const MINUTE = 60_000;

type DateFormat = 'full' | 'date' | 'time' | 'locale' | 'localeTime' | 'utc';

const twoDigits = (n: number): string => String(n).padStart(2, '0');

/** The `full` format is `Thu Jan 1 00:00:00 GMT+0000 1970`. */
export function formatDate(date: Date, format: DateFormat): string {
  if (Number.isNaN(date.getTime())) return 'Invalid Date';
  const get = (
    part: 'Day' | 'Month' | 'Date' | 'FullYear' | 'Hours' | 'Minutes' | 'Seconds',
  ): number => date[`get${format === 'utc' ? 'UTC' : ''}${part}`]();
  const day = `${DAYS[get('Day')]} ${MONTHS[get('Month')]} ${get('Date')}`;
  const year = get('FullYear');
  const hours = get('Hours');
  const clock = (hour: number): string =>
    [hour, get('Minutes'), get('Seconds')].map(twoDigits).join(':');
  const east = -Math.trunc(date.getTimezoneOffset());
  const offset = twoDigits(Math.trunc(Math.abs(east) / 60)) + twoDigits(Math.abs(east) % 60);
  const time = `${clock(hours)} GMT${east < 0 ? '-' : '+'}${offset}`;
  const localeTime = `${clock(hours % 12 || 12)} ${hours < 12 ? 'AM' : 'PM'}`;
  return {
    full: `${day} ${time} ${year}`,
    date: `${day} ${year}`,
    time,
    locale: `${day} ${year} ${localeTime}`,
    localeTime,
    utc: `${day} ${clock(hours)} ${year} UTC`,
  }[format];
}

type Field = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

/** What the parser has read so far. `west` is the zone, in minutes behind UTC. */
type Fields = Partial<Record<Field | 'west', number>>;

/**
 * The time that a text names, or NaN. The parts may come in any order, and a number's meaning
 * depends on the marks beside it. `2010-01-31` is not a date to Flash.
 */
export function parseDate(text: string): number {
  const fields: Fields = {};
  let mark = '';
  for (const { 0: token, index } of text.matchAll(/\d+|[A-Za-z]+|-(?=\d)|[^\0- ,-]/g)) {
    const next = text.charAt(index + token.length);
    if (/[-+/:]/.test(token)) mark = token;
    else if (/\d/.test(token) ? readNumber(fields, +token, mark, next) : readWord(fields, token))
      mark = '';
    else return NaN;
  }
  const { year = NaN, month = NaN, day = NaN, hour = 0, minute = 0, second = 0, west } = fields;
  if (west === undefined) return new Date(year, month, day, hour, minute, second).getTime();
  return Date.UTC(year, month, day, hour, minute, second) + west * MINUTE;
}

function readNumber(fields: Fields, value: number, mark: string, next: string): boolean {
  const has = (field: Field): boolean => field in fields;
  const fill = (...choices: Field[]): boolean => {
    const field = choices.find((each) => !has(each));
    if (field) fields[field] = field === 'month' ? value - 1 : value;
    return field !== undefined;
  };
  if (mark === '+' || mark === '-') {
    if (fields.west) return false;
    const minutes = value < 24 ? value * 60 : Math.trunc(value / 100) * 60 + (value % 100);
    fields.west = mark === '+' ? -minutes : minutes;
    return true;
  }
  const isEnded = next <= ' ' || next === ',';
  if (value >= 70 || (mark === '/' && has('month') && has('day') && !has('year')))
    return (isEnded || next === '/') && fill('year');
  if (next === '/') return fill('month', 'day');
  if (next === ':') return fill('hour', 'minute');
  if (!isEnded && next !== '-') return false;
  return has('hour') ? fill('minute', 'second', 'day') : fill('day');
}

function readWord(fields: Fields, word: string): boolean {
  if (MONTHS.includes(word)) fields.month = MONTHS.indexOf(word);
  else if (word === 'UTC') fields.west = 0;
  else if (word === 'AM' || word === 'PM') {
    if (fields.hour === undefined || fields.hour > 12) return false;
    fields.hour = (fields.hour % 12) + (word === 'PM' ? 12 : 0);
  } else return word === 'GMT' || DAYS.includes(word);
  return true;
}
