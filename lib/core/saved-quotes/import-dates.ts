const ISO = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)(.*)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)(.*)$/;
const TIME =
  /^(?:[T, ]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?)?$/i;
const MONTH_NAME = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b/i;
const [MINUTE_MS, DAY_MS] = [60_000, 86_400_000];
/** Spreadsheets count days from here. */
const SERIAL_START = Date.UTC(1899, 11, 30);

/** A time without a zone is UTC, as Readwise has it. A bare day is the user's own. */
function timeOf(year: number, month: number, day: number, rest = ''): number | undefined {
  const [isTime, hour, minute = 0, second = 0, half, sign, zoneHours = 0, zoneMinutes = 0] = TIME.exec(rest) ?? [];
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (isTime === undefined || midnight.getUTCMonth() !== month - 1) return undefined;
  if (hour === undefined) return new Date(year, month - 1, day, 12).getTime();
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return midnight.getTime() + (hours * 60 + Number(minute) - zone) * MINUTE_MS + Number(second) * 1000;
}

/** Reads the dates of one column. Whether 01/02 is in January is told by the others, and otherwise left open. */
export function dateReader(column: readonly string[]): (cell: string) => number | undefined {
  const parts = column.map((cell) => YEAR_LAST.exec(cell));
  const hasDayFirst = parts.some((found) => Number(found?.[1]) > 12 || found?.[2] === '.');
  const hasDaySecond = parts.some((found) => Number(found?.[3]) > 12);

  function read(cell: string): number | undefined {
    const iso = ISO.exec(cell) ?? /^((?:19|20)\d\d)(\d\d)(\d\d)()$/.exec(cell);
    if (iso) return timeOf(Number(iso[1]), Number(iso[2]), Number(iso[3]), iso[4]);
    const found = YEAR_LAST.exec(cell);
    if (found) {
      const [first, second, year] = [Number(found[1]), Number(found[3]), Number(found[4])];
      if (first !== second && first <= 12 && second <= 12 && hasDayFirst === hasDaySecond) return undefined;
      const [day, month] = first > 12 || (hasDayFirst && second <= 12) ? [first, second] : [second, first];
      return timeOf(year < 100 ? 2000 + year : year, month, day, found[5]);
    }
    if (/^\d{5}([.,]\d+)?$/.test(cell)) return Math.round(SERIAL_START + Number(cell.replace(',', '.')) * DAY_MS);
    if (/^\d{10}(\d{3})?$/.test(cell)) return Number(cell.padEnd(13, '0'));
    return MONTH_NAME.test(cell) && /\d{4}|-\d\d\b/.test(cell)
      ? Date.parse(cell.replace(/(?<=\d)(st|nd|rd|th)\b/, ''))
      : undefined;
  }

  return (cell) => {
    const time = read(cell);
    return time !== undefined && time >= 0 && time < Date.UTC(3000, 0) ? time : undefined;
  };
}
