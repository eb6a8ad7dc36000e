// Finds the argument of `assertThat` in a test's source. It knows just enough of the language to
// follow one chain, and gives up on whatever else it meets.

/** A chain's start is looked for this far before its assertion. */
const REACH = 5000;

const MAX_LENGTH = 60;

const START = /(?:(?<![\w$])(?:assertThat|ensure)|\.\s*that)\s*(?:<[^()]*?>)?\(/g;

const LINK = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*\??\.\s*([\w$]+)\s*(?:<[^()]*?>)?\(/y;

/** Comments, strings, and patterns, which come only where a division cannot. */
const OPAQUE =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|(?<=(?:[(,=:[!&|?;]|=>|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*]|[^/\\\n[])+\//y;

const TEMPLATE_TEXT = /(?:\\[^]|\$(?!{)|[^`\\$])*(`|\${)/y;

/** What says no more than the value itself does. */
const LITERAL =
  /^(?:[-+]?\.?\d[\w.]*$|[[{'"`/]|(?:true|false|null|undefined|NaN|-?Infinity)$|(?:async\s*)?(?:function\b|class\b|(?:\([^()]*\)|[\w$]+)\s*=>)|new [\w$.]+(?:<.*>)?(?:\([^()]*\))?$)/;

function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(source);
}

/** The index just after the template whose text starts at `start`, or -1. */
function endOfTemplate(source: string, start: number): number {
  let index = start;
  while (index >= 0) {
    const text = matchAt(TEMPLATE_TEXT, source, index);
    if (!text) return -1;
    index += text[0].length;
    if (text[1] === '`') return index;
    index = endOfBracket(source, index);
  }
  return -1;
}

/** The index just after the bracket that closes the one before `start`, or -1. */
function endOfBracket(source: string, start: number, onComma?: (index: number) => void): number {
  let depth = 1;
  let index = start;
  while (index >= 0 && index < source.length) {
    const character = source[index];
    const opaque = matchAt(OPAQUE, source, index);
    if (opaque) index += opaque[0].length;
    else if (character === '`') index = endOfTemplate(source, index + 1);
    else {
      if (character === ',' && depth === 1) onComma?.(index);
      if ('([{'.includes(character)) depth++;
      if (')]}'.includes(character)) depth--;
      index++;
      if (!depth) return index;
    }
  }
  return -1;
}

/** Whether the calls that follow `start`, one upon the other, lead to `method` at `offset`. */
function leadsTo(source: string, start: number, offset: number, method: string): boolean {
  let index = start;
  while (index >= 0 && index <= offset) {
    const link = matchAt(LINK, source, index);
    if (!link) return false;
    index += link[0].length;
    // Engines and source maps point at the dot, at the name, or at the bracket.
    if (offset < index) {
      return link[1] === method && offset >= source.lastIndexOf('.', index - method.length - 1);
    }
    index = endOfBracket(source, index);
  }
  return false;
}

/** The argument that starts the chain whose call of `method` is at `offset`, if it is worth naming. */
export function expressionBefore(
  source: string,
  offset: number,
  method: string,
): string | undefined {
  const from = Math.max(0, offset - REACH);
  const starts = [...source.slice(from, offset).matchAll(START)];
  for (const start of starts.reverse()) {
    const opening = from + start.index + start[0].length;
    const commas: number[] = [];
    const end = endOfBracket(source, opening, (index) => commas.push(index));
    if (!leadsTo(source, end, offset, method)) continue;
    const hasSecondArgument = commas.some((index) => source.slice(index + 1, end - 1).trim());
    const text = source.slice(opening, commas[0] ?? end - 1).trim();
    const isPlain = text.length <= MAX_LENGTH && !/\n|\/\/ |\/\*/.test(text) && !LITERAL.test(text);
    return isPlain && !hasSecondArgument ? text : undefined;
  }
}
