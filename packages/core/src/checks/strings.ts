import { requireString } from '../arguments.js';
import { butWas, fact, note, simpleFact, verdict, type Fact, type Result } from '../facts.js';
import { attempt, requireArgument, requireKind } from '../refusal.js';
import { categoryOf } from '../values/classify.js';
import { isObject } from '../values/primitives.js';

/** Options of the string checks. */
export interface StringOptions {
  /** Takes upper and lower case for the same, whatever the locale. */
  readonly ignoringCase?: boolean;
}

const LONG_TEXT = 80;

// Upper case last, since lowering a sigma depends on its neighbours.
function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase();
}

function textCheck(
  actual: unknown,
  part: string,
  options: StringOptions | undefined,
  phrase: string,
  holds: (text: string, part: string) => boolean,
): Result {
  return attempt(() => {
    requireString('expected text', part);
    requireKind(typeof actual === 'string', actual, 'a string');
    if (!options?.ignoringCase) return verdict(holds(actual, part), actual, phrase, part);
    const facts = verdict(holds(foldCase(actual), foldCase(part)), actual, phrase, part);
    return facts && [...facts, note('case is ignored')];
  });
}

/** Checks that a string contains `part`. */
export function includes(actual: unknown, part: string, options?: StringOptions): Result {
  return textCheck(actual, part, options, 'to contain', (text, one) => text.includes(one));
}

/** Checks that a string does not contain `part`. */
export function doesNotInclude(actual: unknown, part: string, options?: StringOptions): Result {
  let index = -1;
  const facts = textCheck(
    actual,
    part,
    options,
    'not to contain',
    (text, one) => (index = text.indexOf(one)) < 0,
  );
  return index < 0 ? facts : [...facts!, fact('index', index)];
}

/** Long texts may be printed without the very part that differs, so they are also contrasted. */
function partFacts(heading: string, found: string, wanted: string): Fact[] {
  return wanted.length > LONG_TEXT
    ? [simpleFact(heading), fact('expected', wanted), butWas(found)]
    : [];
}

function affixCheck(
  actual: unknown,
  affix: string,
  options: StringOptions | undefined,
  phrase: string,
  cut: (text: string, length: number) => string,
): Result {
  let details: Fact[] = [];
  const facts = textCheck(actual, affix, options, phrase, (text, one) => {
    const found = cut(text, one.length);
    details = partFacts('in that part', found, one);
    return found === one;
  });
  return facts && [...facts, ...details];
}

/** Checks that a string starts with `prefix`. */
export function startsWith(actual: unknown, prefix: string, options?: StringOptions): Result {
  return affixCheck(actual, prefix, options, 'to start with', (text, length) =>
    text.slice(0, length),
  );
}

/** Checks that a string ends with `suffix`. */
export function endsWith(actual: unknown, suffix: string, options?: StringOptions): Result {
  return affixCheck(actual, suffix, options, 'to end with', (text, length) =>
    text.slice(Math.max(0, text.length - length)),
  );
}

/** Checks that two strings are equal but for case. */
export function isEqualToIgnoringCase(actual: unknown, expected: string): Result {
  let folded: Fact[] = [];
  const facts = textCheck(
    actual,
    expected,
    { ignoringCase: true },
    'to be equal to',
    (text, one) => {
      folded = partFacts('in upper case', text, one);
      return text === one;
    },
  );
  return facts && [...facts, ...folded];
}

/** Checks that two strings differ in more than case. */
export function isNotEqualToIgnoringCase(actual: unknown, unexpected: string): Result {
  return textCheck(
    actual,
    unexpected,
    { ignoringCase: true },
    'not to be equal to',
    (a, b) => a !== b,
  );
}

/** A copy of the pattern, so that its `lastIndex` neither counts nor changes. */
function compile(pattern: string | RegExp, whole: boolean, options?: StringOptions): RegExp {
  const isText = typeof pattern === 'string';
  let regExp: RegExp | undefined;
  try {
    if (isText || (isObject(pattern) && categoryOf(pattern) === 'regexp')) {
      regExp = new RegExp(pattern);
    }
  } catch {
    // Refused below.
  }
  requireArgument(regExp, 'pattern', pattern, 'a valid regular expression');
  const flags =
    regExp.flags.replace(whole ? '' : 'y', '') +
    (options?.ignoringCase && !regExp.ignoreCase ? 'i' : '');
  return new RegExp(whole && isText ? `^(?:${pattern})$` : regExp, flags);
}

function patternCheck(
  wanted: boolean,
  whole: boolean,
  actual: unknown,
  pattern: string | RegExp,
  options?: StringOptions,
): Result {
  return attempt(() => {
    const regExp = compile(pattern, whole, options);
    requireKind(typeof actual === 'string', actual, 'a string');
    const match = regExp.exec(actual);
    const phrase = `${wanted ? '' : 'not '}to ${whole ? 'match' : 'contain a match for'}`;
    const facts = verdict(!!match === wanted, actual, phrase, pattern);
    if (!facts) return null;
    if (match) facts.push(fact('matched', match[0]));
    else if (actual === pattern) {
      facts.push(note('the pattern equals the text: did you mean isEqualTo?'));
    } else if (compile(pattern, false, options).test(actual)) {
      facts.push(note('part of it matches: did you mean containsMatch?'));
    }
    return facts;
  });
}

/** Checks a string against a pattern. A `RegExp`'s anchors decide; a string must match it all. */
export function matches(
  actual: unknown,
  pattern: string | RegExp,
  options?: StringOptions,
): Result {
  return patternCheck(true, true, actual, pattern, options);
}

/** Checks that a string does not match a pattern, as `matches` reads it. */
export function doesNotMatch(
  actual: unknown,
  pattern: string | RegExp,
  options?: StringOptions,
): Result {
  return patternCheck(false, true, actual, pattern, options);
}

/** Checks that some part of a string matches a pattern. */
export function containsMatch(
  actual: unknown,
  pattern: string | RegExp,
  options?: StringOptions,
): Result {
  return patternCheck(true, false, actual, pattern, options);
}

/** Checks that no part of a string matches a pattern. */
export function doesNotContainMatch(
  actual: unknown,
  pattern: string | RegExp,
  options?: StringOptions,
): Result {
  return patternCheck(false, false, actual, pattern, options);
}
