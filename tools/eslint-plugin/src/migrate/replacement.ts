// Writes out a rewrite, with the comments of the original.
import type { SourceCode } from 'eslint';
import { isDiscarded, parentOf, wrapped } from '../syntax.js';
import type { Rewrite } from './translation.js';

export type Start = 'assertThat' | 'assertWithMessage';

export function startOf({ message }: Rewrite): Start {
  return message === undefined ? 'assertThat' : 'assertWithMessage';
}

function indentAt({ node }: Rewrite, code: SourceCode): string {
  return /^\s*/.exec(code.lines[node.loc!.start.line - 1])![0];
}

/** The comments of the original that `written` lacks. They go just after the chain's start. */
function lostComments(rewrite: Rewrite, written: string, code: SourceCode): string {
  let rest = written;
  let lost = '';
  for (const comment of code.getCommentsInside(rewrite.node)) {
    const text = code.text.slice(...comment.range!);
    if (rest.includes(text)) rest = rest.replace(text, '');
    else lost += comment.type === 'Line' ? ` ${text}\n${indentAt(rewrite, code)}  ` : ` ${text}`;
  }
  return lost;
}

/** `name` is what the file calls the function that starts the chain. */
export function replacementText(rewrite: Rewrite, name: string, code: SourceCode): string {
  const { node, actual, message, typeArguments = '', gap = '', chain, isAsync } = rewrite;
  const start = `${message === undefined ? name : `${name}(${message}).that`}${typeArguments}(${actual})`;
  const text = start + lostComments(rewrite, start + gap + chain, code) + gap + chain;
  if (isAsync) return isDiscarded(node) ? `await ${text}` : text;

  // A Sooth assertion gives its subject, and Jest fails a test that returns anything but a promise.
  const parent = parentOf(wrapped(node));
  if (!rewrite.givesNothing || isDiscarded(node) || parent.type === 'AwaitExpression') return text;
  const isBareBody =
    parent.type === 'ArrowFunctionExpression' &&
    parent.body === node &&
    code.getTokenBefore(node)!.value === '=>';
  return isBareBody ? `{ ${text}; }` : `void ${text}`;
}
