import { ExactNumber } from '../../../core/exact-number.js';
import { Duration, fixedZone, isoDate, isoDateTime, isoOfText, isoTime, namedZone, Zone } from './dates.js';

/** A call that Python or the Mongo shell prints for one value. Nothing is run: its arguments are only read. */
export interface Call {
  parameters: readonly string[];
  /** Gives `undefined` for arguments that do not fit. `toNumber` reads a numeral as the reader would. */
  make(values: unknown[], toNumber: (numeral: string) => unknown): unknown;
}

const call = (parameters: string, make: Call['make']): Call => ({ parameters: parameters.split(' '), make });
const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactNumber;
const minutesOf = (offset: unknown): unknown => (typeof offset === 'number' ? offset * 60 : offset);

const TIME = 'hour minute second microsecond tzinfo fold';

/** Each pattern is that of a name without its module. */
function listCalls(): [RegExp, Call][] {
  return [
    [
      /^(?:Decimal|Decimal128|NumberDecimal)$/,
      call('value', ([value]) => (typeof value === 'string' || isNumber(value) ? String(value) : undefined)),
    ],
    [
      /^(?:UUID|ObjectId|str_|bytes_)$/,
      call('value', ([text]) => (typeof text === 'string' ? text : undefined)),
    ],
    [
      /^(?:(?:u?int|float)(?:8|16|32|64)|Number(?:Long|Int)|Long|Int32|Int64|Double)$/,
      call('value', ([value], toNumber) =>
        typeof value === 'string' ? toNumber(value) : isNumber(value) ? value : undefined,
      ),
    ],
    [/^date$/, call('year month day', isoDate)],
    [/^time$/, call(TIME, (values) => isoTime(values))],
    [/^datetime$/, call(`year month day ${TIME}`, isoDateTime)],
    [/^(?:ISODate|Date)$/, call('value', isoOfText)],
    [/^datetime64$/, call('value unit', ([text]) => (text === 'NaT' ? null : isoOfText([text])))],
    [
      /^Timestamp$/,
      // Mongo's own has a count of operations beside its seconds, for which ISO text has no place.
      call('t i tz freq', ([t, i, tz]) => (isNumber(t) && isNumber(i) ? { t, i } : isoOfText([t, tz]))),
    ],
  ];
}

/** Calls that stand only in the arguments of a time. */
function listArgumentCalls(): [RegExp, Call][] {
  return [
    [
      /^timedelta$/,
      call('days seconds', ([days = 0, seconds = 0]) =>
        typeof days === 'number' && typeof seconds === 'number'
          ? new Duration(days * 86_400 + seconds)
          : undefined,
      ),
    ],
    [/^timezone$/, call('offset name', ([offset]) => fixedZone(offset))],
    [/^FixedOffset(?:Timezone)?$/, call('offset name', ([offset]) => fixedZone(minutesOf(offset)))],
    [/^tzoffset$/, call('name offset', ([, offset]) => fixedZone(offset))],
    [/^tzutc$/, call('', () => fixedZone(0))],
    [/^tzlocal$/, call('', () => new Zone(() => undefined))],
    [/^(?:ZoneInfo|tzfile)$/, call('key', ([key]) => namedZone(String(key).replace(/^.*\/zoneinfo\//, '')))],
  ];
}

const CALLS = /* @__PURE__ */ listCalls();
const ARGUMENT_CALLS = /* @__PURE__ */ listArgumentCalls();
const MODULE = /^(?:new |(?:decimal|uuid|bson|np|numpy|pd|pandas|datetime|zoneinfo|pytz|psycopg2\.tz)\.)/;

export function findCall(name: string, isArgument: boolean): Call | undefined {
  const bare = name.replace(MODULE, '');
  return (isArgument ? ARGUMENT_CALLS : CALLS).find(([names]) => names.test(bare))?.[1];
}
