// Controls, unassigned and zero-width characters, odd spaces, and the accents of decomposed letters.
// Not a literal, for which the engine would load Unicode tables on import.
const INVISIBLE = '(?![ \\n])[\\p{C}\\p{Z}\\p{DI}\\u0300-\\u036f]';

// What a test runner would take for a stack frame, and what would hide at the end of a line.
const MISLEADING_LINE = /^\s*at\s.*[^"]$|:\d+:\d+\)?$|\S +$/;

export function hex(code: number, width: number): string {
  return code.toString(16).padStart(width, '0');
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!;
  if (code < 32) return JSON.stringify(character).slice(1, -1);
  return code > 0xffff ? `\\u{${hex(code, 5)}}` : `\\u${hex(code, 4)}`;
}

/** Makes every character but the line feed visible. */
export function escapeInvisible(text: string): string {
  return text.replace(new RegExp(INVISIBLE, 'gu'), escapeCharacter);
}

export function quote(text: string): string {
  return escapeInvisible(JSON.stringify(text));
}

/** Makes text harmless to a terminal and to a test runner, keeping its lines. */
export function sanitize(text: string): string {
  return escapeInvisible(text).replace(/.+/g, (line) =>
    MISLEADING_LINE.test(line) ? `"${line}"` : line,
  );
}

/** Slices a little more where needed, so that no surrogate pair is split. */
function sliceWhole(text: string, start: number, end: number): string {
  const splits = (index: number): number => +(text.codePointAt(index - 1)! > 0xffff);
  return text.slice(start - splits(start), end + splits(end));
}

/** Cuts the middle out of a long text. */
export function shorten(text: string, width: number): string {
  const cut = text.length - width;
  if (cut < 40) return text;
  const half = width >> 1;
  const ends = [sliceWhole(text, 0, half), sliceWhole(text, half + cut, text.length)];
  return ends.join(`…(${cut} more characters)…`);
}

/** The index of the first character, not half of one, at which two different texts differ. */
export function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.codePointAt(index) === b.codePointAt(index)) index++;
  return index;
}

/** Shows the part of each text around `index`, cut at one place, marking each end that was cut. */
export function excerpts(texts: string[], index: number, width: number, show = quote): string[] {
  const longest = Math.max(...texts.map((text) => text.length));
  const start = Math.max(0, Math.min(index - (width >> 1), longest - width));
  const end = start + width;
  const shown = texts.map((text) => show(sliceWhole(text, start, end)));
  // Escapes make text longer, and cutting it afterwards could lose the very place it is to show.
  if (width > 8 && shown.some((text) => text.length > 2 * width)) {
    return excerpts(texts, index, width >> 1, show);
  }
  return shown.map((text, at) => `${start ? '…' : ''}${text}${end < texts[at].length ? '…' : ''}`);
}

export function excerpt(text: string, index: number, width: number, show = quote): string {
  return excerpts([text], index, width, show)[0];
}

/** How wide a terminal shows a text. East Asian characters and emoji take two columns. */
export function columnsOf(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);
}
