// Finds Sooth's chains in a file.
import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { definitionOf, soothNameOf } from '../bindings.js';
import { linksAfter, nameOf, parentOf, unwrapped, type Link } from '../syntax.js';
import { ASYNC_METHODS } from './vocabulary.js';

/** What an expression gives: something with `that`, or a subject. */
interface Stage {
  readonly kind: 'builder' | 'subject';
  /** The call, such as `softly(…)`, that collects its failures and waits for its async assertions. */
  readonly collector?: ES.Node;
  readonly isAsync?: boolean;
}

/** A chain from its start, or from a variable that holds its start, to its end. */
export interface Chain {
  readonly stage: Stage;
  readonly links: readonly Link[];
  readonly end: ES.Node;
}

const SUBJECT_STARTS = ['assertThat', 'ensure', 'expect', 'warnUnless', 'assertEventually'];
const BUILDER_STARTS = ['assertAbout', 'assertWithMessage', 'assume', 'withStrategy'];
const COLLECTING_CALLS = ['softly', 'expectFailure', 'expectFailureAbout'];

/** The stage that one of Sooth's own functions gives. */
function stageOfCall(call: ES.CallExpression, code: SourceCode): Stage | undefined {
  const name = soothNameOf(call.callee, code) ?? '';
  if (SUBJECT_STARTS.includes(name)) {
    return { kind: 'subject', isAsync: name === 'assertEventually' };
  }
  if (BUILDER_STARTS.includes(name)) return { kind: 'builder' };
  return name === 'Expect.create' ? { kind: 'builder', collector: call } : undefined;
}

function stageOfName(node: ES.Node, code: SourceCode, depth: number): Stage | undefined {
  const definition = definitionOf(node, code);
  if (definition?.type === 'Variable') {
    const { id, init } = definition.node;
    const stage = init && id.type === 'Identifier' ? stageOf(init, code, depth + 1) : undefined;
    // Whoever keeps an async chain has taken on awaiting it.
    return stage?.isAsync ? undefined : stage;
  }
  if (definition?.type !== 'Parameter' || definition.node.params[0] !== definition.name) return;
  const call = parentOf(definition.node);
  const isCollected =
    call.type === 'CallExpression' &&
    COLLECTING_CALLS.includes(soothNameOf(call.callee, code) ?? '');
  return isCollected ? { kind: 'builder', collector: call } : undefined;
}

/** The stage after a method. A builder's other methods, such as `fail`, end the chain. */
function stageAfter(stage: Stage | undefined, name: string | undefined): Stage | undefined {
  if (stage?.kind === 'subject') {
    return ASYNC_METHODS.includes(name ?? '') ? { ...stage, isAsync: true } : stage;
  }
  if (stage && name === 'that') return { ...stage, kind: 'subject' };
  return name === 'withMessage' || name === 'about' ? stage : undefined;
}

function stageOf(given: ES.Node, code: SourceCode, depth = 0): Stage | undefined {
  const node = unwrapped(given);
  if (depth > 10) return;
  if (node.type !== 'CallExpression') return stageOfName(node, code, depth);
  const callee = unwrapped(node.callee);
  const own = stageOfCall(node, code);
  if (own || callee.type !== 'MemberExpression') return own;
  return stageAfter(stageOf(callee.object, code, depth), nameOf(callee));
}

/** Listeners that call `onChain` for each chain in the file. */
export function chainListeners(
  code: SourceCode,
  onChain: (chain: Chain) => void,
): Rule.RuleListener {
  function visit(start: ES.Node, stage: Stage | undefined): void {
    if (!stage) return;
    const links = linksAfter(start);
    // Such a chain is there for its value, and what follows is not Sooth's.
    if (links.some(({ name }) => name === 'actual')) return;
    onChain({ stage, links, end: links.at(-1)?.node ?? start });
  }
  return {
    CallExpression: (call) => visit(call, stageOfCall(call, code)),
    'MemberExpression > Identifier.object': (name: ES.Node) =>
      visit(name, stageOfName(name, code, 0)),
  };
}

export function finalStage({ stage, links }: Chain): Stage | undefined {
  return links.reduce<Stage | undefined>((current, { name }) => stageAfter(current, name), stage);
}
