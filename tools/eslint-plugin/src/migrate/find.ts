// Recognises the assertions of other libraries, and has them translated.
import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { importOf, variableNamed, type Imported } from '../bindings.js';
import { linksAfter, unwrapped, type Link } from '../syntax.js';
import { argumentOf } from './argument.js';
import { translateChai } from './chai.js';
import { hasDoubtfulType } from './doubtful-types.js';
import { narrowsAType } from './exceptions.js';
import { translateJest } from './jest.js';
import { translateAssert } from './node-assert.js';
import { readCall, type Rewrite, type Settings, type Translation } from './translation.js';

const EXPECT_SOURCES = ['vitest', '@jest/globals', 'expect', 'bun:test', 'chai'];

export function isExpectImport({ source, path }: Imported): boolean {
  const isWholeModule = source === 'expect' && !path.length;
  return isWholeModule || (EXPECT_SOURCES.includes(source) && path.join() === 'expect');
}

export function isAssertImport({ source }: Imported): boolean {
  return /^(node:)?assert(\/strict)?$/.test(source);
}

/** The module that an `expect` is from, or `global`. */
function sourceOfExpect(node: ES.Node, code: SourceCode): string | undefined {
  const imported = importOf(node, code);
  if (imported) return isExpectImport(imported) ? imported.source : undefined;
  const isGlobal =
    node.type === 'Identifier' && node.name === 'expect' && !variableNamed('expect', node, code);
  return isGlobal ? 'global' : undefined;
}

function typeArgumentsFor(
  start: ES.CallExpression,
  end: Link,
  { chain }: Translation,
  { code, isTypeScript }: Settings,
): string | undefined {
  const given: ES.Node | undefined = Object(start).typeArguments;
  if (given) return code.getText(given);
  const isComparison =
    /^(\.\w+\(\))*\.isEqualTo\(/.test(chain) &&
    !/^\.(eventually|rejection|throws|calls)/.test(chain);
  const [expected] = end.call?.arguments ?? [];
  if (!isTypeScript || !isComparison || !expected) return;
  const [actual] = start.arguments;
  return hasDoubtfulType(actual, argumentOf(actual, code), argumentOf(expected, code), code)
    ? '<unknown>'
    : undefined;
}

function rewriteExpect(
  start: ES.CallExpression,
  source: string,
  settings: Settings,
): Rewrite | undefined {
  const { code } = settings;
  const links = linksAfter(start);
  const { args, list, hasSpread } = readCall(start, code);
  const [actual, message] = args;
  if (!actual || args.length > 2 || hasSpread || !links.length) return;
  // Vitest's `expect` speaks both languages.
  const jest =
    source === 'chai'
      ? undefined
      : translateJest(actual, links, settings, source === 'vitest' || /\bvi\.\w/.test(code.text));
  const translation = jest ?? translateChai(actual, links, settings);
  if (!translation) return;

  const end = links[links.length - 1];
  const afterStart = code.text.slice(start.range![1], code.getTokenAfter(start)!.range[0]);
  return {
    ...translation,
    node: end.node,
    actual: translation.actual ?? (message ? actual.text : list),
    message: translation.message ?? message?.text,
    typeArguments: translation.actual
      ? undefined
      : typeArgumentsFor(start, end, translation, settings),
    gap: afterStart,
    givesNothing: !!jest,
  };
}

function rewriteAssert(
  node: ES.CallExpression,
  { source, path }: Imported,
  settings: Settings,
): Rewrite | undefined {
  const [name = 'ok', ...more] = path.filter((part) => part !== 'strict');
  const isStrict = source.endsWith('/strict') || path.includes('strict');
  if (
    more.length ||
    (name === 'ok' && settings.isTypeScript && narrowsAType(node, settings.code))
  ) {
    return;
  }
  const translation = translateAssert(name, isStrict, readCall(node, settings.code), settings);
  return translation && { ...translation, node, actual: translation.actual!, givesNothing: true };
}

/** What takes the place of the assertion that starts with this call, if it has a twin. */
export function rewriteOf(call: ES.CallExpression, settings: Settings): Rewrite | undefined {
  const callee = unwrapped(call.callee);
  const source = sourceOfExpect(callee, settings.code);
  if (source) return rewriteExpect(call, source, settings);
  const imported = importOf(callee, settings.code);
  return imported && isAssertImport(imported) ? rewriteAssert(call, imported, settings) : undefined;
}
