import { anyOf, NUMBER_START, rule, table, textAfter, textBefore, WORD_END, type Rule } from './rule';

/** A plural that is more than an "s" at the end follows a "|". */
const UNITS = `km=kilometer; cm=centimeter; mm=millimeter; µm,μm=micrometer; nm=nanometer; mi=mile; yd,yds=yard;
  ft=foot|feet; ha=hectare; kg=kilogram; mg=milligram; µg,μg,mcg=microgram; lb,lbs=pound; oz=ounce; fl oz=fluid ounce;
  ml,mL=milliliter; cl=centiliter; dl,dL=deciliter; gal=gallon; tsp=teaspoon; tbsp=tablespoon; ms=millisecond;
  µs,μs=microsecond; ns=nanosecond; sec,secs=second; min,mins=minute; hr,hrs=hour; yr,yrs=year;
  mph=mile per hour|miles per hour; kph=kilometer per hour|kilometers per hour; mpg=mile per gallon|miles per gallon;
  kB,KB=kilobyte; MB=megabyte; GB=gigabyte; TB=terabyte; KiB=kibibyte; MiB=mebibyte; GiB=gibibyte;
  kbps=kilobit per second|kilobits per second; Mbps=megabit per second|megabits per second;
  Gbps=gigabit per second|gigabits per second; Hz=hertz|hertz; kHz=kilohertz|kilohertz; MHz=megahertz|megahertz;
  GHz=gigahertz|gigahertz; kW=kilowatt; MW=megawatt; GW=gigawatt; Wh=watt hour; kWh=kilowatt hour; MWh=megawatt hour;
  GWh=gigawatt hour; TWh=terawatt hour; mAh=milliamp hour; mA=milliamp; kV=kilovolt; mV=millivolt; kJ=kilojoule;
  kcal=kilocalorie; Pa=pascal; hPa=hectopascal; kPa=kilopascal; dB=decibel; px=pixel; hp=horsepower|horsepower;
  Ω=ohm; kΩ=kilohm; °=degree; °C,° C,℃=degree Celsius|degrees Celsius; °F,° F,℉=degree Fahrenheit|degrees Fahrenheit;
  ¢=cent; m=meter; g=gram; l,L=liter; s=second; h=hour; W=watt; V=volt; in=inch|inches`;
const PER = `h,hr,hour=hour; s,sec=second; min=minute; day=day; wk,week=week; mo,month=month; yr,year=year; night=night;
  person=person; user=user`;

const QUANTITY = String.raw`\d+(?:,\d{3})*(?:\.\d+)?|[¼½¾]`;
const POWERS: Record<string, string> = { '²': 'square ', '³': 'cubic ', 'sq ': 'square ', 'sq. ': 'square ' };
const NO_NOUN = /^ (?:of|in|on|at|to|for|from|per|an?|the|and|or|each|is|was|that|with|by|more|less|away)\b/;

/** "5m viewers" and "a 1.4m car recall", against "1.8m tall" and "the 100m race". */
const MILLIONS = String.raw`m(?= (?!across)(?:people|[a-z]{3,}s)\b)|(?<=\.\d+)m(?= (?!tall|high|long|wide|deep|thick|away|above|below|from|and|of|in|by|to|at|or|x\b)[a-z])`;
const IS_MILLIONS = new RegExp(String.raw`^[\d.,]+(?:${MILLIONS})`);

/** "a 5 km walk", "a $5 bill". */
export const describesNextWord = (before: string, after: string): boolean =>
  /\ban? $/i.test(before) && /^ [a-z]/i.test(after) && !NO_NOUN.test(after);

/** A lone letter or "in" is more often something else: "5m viewers", "Figure 2 g", "5 in all". */
function isUnit(symbol: string, gap: string, match: RegExpExecArray): boolean {
  const after = textAfter(match);
  if (symbol === 'in') return /\bfeet $|\bfoot $|\bft $/.test(textBefore(match)) || /^(\)|\. [a-z]| [x×] )/.test(after);
  if (symbol.length > 1 || !/\w/.test(symbol)) return true;
  if (/^[-'’]|^\.\w/.test(after) || /\b(fig(ure)?\.?|table|section|room|flat|iphone) $/i.test(textBefore(match)))
    return false;
  if (gap || match.groups!.power || match.groups!.per) return true;
  return symbol === 'm' ? !IS_MILLIONS.test(match[0] + after) : symbol !== 's' || match[0].includes('.');
}

export function englishUnitRules(): Rule[] {
  const [units, periods] = [table(UNITS), table(PER)];
  const nameOf = (symbol: string, isOne: boolean) => {
    const [one = '', many = `${one}s`] = (periods.get(symbol) ?? units.get(symbol)!).split('|');
    return isOne ? one : many;
  };
  const anyUnit = anyOf([...units.keys()]);
  const anyPeriod = anyOf([...periods.keys()]);

  function sayQuantity(match: RegExpExecArray): string | undefined {
    const { number = '', gap = '', square = '', unit = '', power = '', per, perPower = '' } = match.groups!;
    if (!isUnit(unit, gap, match)) return undefined;
    const isAtMostOne = /^(1|[¼½¾])$/.test(number) && !/\d and $/.test(textBefore(match));
    const isOne = isAtMostOne || gap === '-' || describesNextWord(textBefore(match), textAfter(match));
    const perTime = per && periods.has(per) && perPower ? ' squared' : '';
    const divisor = per ? ` per ${perTime ? '' : (POWERS[perPower] ?? '')}${nameOf(per, true)}${perTime}` : '';
    // The comma keeps it from being read as a year.
    const grouped = number.replace(/^(\d)(\d{3})$/, '$1,$2');
    return `${grouped} ${POWERS[square || power] ?? ''}${nameOf(unit, isOne)}${divisor}`;
  }

  return [
    rule(String.raw`${NUMBER_START}([1-9])['’′] ?(\d\d?)["”″]`, ([, feet, inches]) => `${feet} foot ${inches}`),
    rule(
      String.raw`${NUMBER_START}(?<number>${QUANTITY})(?<gap>[ -]?)(?<square>sq\.? )?(?<unit>${anyUnit})(?<power>[²³])?(?:/(?<per>${anyPeriod}|${anyUnit})(?<perPower>[²³])?)?${WORD_END}`,
      sayQuantity,
    ),
    rule(String.raw`(?<=\d)(?:${MILLIONS})|(?<=\d)M${WORD_END}(?= [a-z])`, ' million'),
    rule(String.raw`(?<=\d)bn${WORD_END}`, ' billion'),
    rule(String.raw`(?<=${NUMBER_START}[\d.]+)k${WORD_END}`, ' thousand'),
    rule(
      String.raw`(?<=(?:dollar|euro|pound|cent|pence|yen|rupee)s?(?:/[a-z]+)?) ?/ ?(${anyPeriod}|${anyUnit})${WORD_END}`,
      ([, per = '']) => ` per ${nameOf(per, true)}`,
    ),
    rule(
      String.raw`(?<=\d )((?:[a-z]*met(?:re|er)|mile|inche?|yard)s?|feet|foot)([²³])`,
      ([, unit, power = '']) => POWERS[power]! + unit,
    ),
  ];
}
