import { renderFacts } from '@sooth/core';
import { factsOf, withStrategy } from '@sooth/fluent';
import { spawnSync } from 'node:child_process';
import * as assert from 'uvu/assert';

/** What a body throws, or rejects with. */
export async function thrownBy(body) {
  try {
    await body();
  } catch (error) {
    return error;
  }
  assert.unreachable(`nothing was thrown by ${body}`);
}

/** The Sooth failure that a body throws, or rejects with. */
export async function failureOf(body) {
  const error = await thrownBy(body);
  assert.is(error.name, 'SoothAssertionError', `${body} threw ${error.stack}`);
  return error;
}

export async function messageOf(body) {
  return (await failureOf(body)).message;
}

/** A failure's facts, each as `key: text`. */
export function linesOf(error) {
  return renderFacts(factsOf(error)).map(({ key, text }) =>
    text === undefined ? key : `${key}: ${text}`,
  );
}

/** Every failure of a body, under a strategy that goes on. */
export async function failuresOf(body) {
  const failures = [];
  await body(withStrategy({ fail: (error) => failures.push(error) }));
  return failures;
}

export const topFrame = (error) => error.stack.split('\n').find((line) => /^ {4}at /.test(line));

export const pause = (milliseconds = 0) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

export function* count(limit = Infinity, onPull = () => {}) {
  for (let next = 0; next < limit; next++) {
    onPull(next);
    yield next;
  }
}

/** Runs a module, with all of Sooth in scope, in a process of its own. */
export function runScript(script, ...flags) {
  const imports = `Object.assign(globalThis, await import('@sooth/fluent'));`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, '--input-type=module', '--eval', imports + script],
    { cwd: import.meta.dirname, encoding: 'utf8', timeout: 30_000 },
  );
  return { status, output: stdout + stderr };
}
