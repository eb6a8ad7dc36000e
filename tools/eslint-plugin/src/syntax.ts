// Reading chains of calls, and the code around them.
import type { Rule } from 'eslint';
import type * as ES from 'estree';

export type FunctionNode = ES.Function;

export function parentOf(node: ES.Node): ES.Node {
  return (node as Rule.Node).parent!; // ESLint sets it on every node below the program.
}

export function ancestorsOf(node: ES.Node): ES.Node[] {
  const ancestors: ES.Node[] = [];
  for (let next = node; next.type !== 'Program'; next = parentOf(next)) {
    ancestors.push(parentOf(next));
  }
  return ancestors;
}

/** What only speaks to the compiler, or marks where optional chaining ends. */
const WRAPPERS = [
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
];

export function unwrapped(node: ES.Node): ES.Node {
  return WRAPPERS.includes(node.type) && 'expression' in node
    ? unwrapped(Object(node.expression))
    : node;
}

/** The node with all of its wrappers. */
export function wrapped(node: ES.Node): ES.Node {
  return WRAPPERS.includes(parentOf(node).type) ? wrapped(parentOf(node)) : node;
}

export function isFunction(node: ES.Node): node is FunctionNode {
  return ['ArrowFunctionExpression', 'FunctionDeclaration', 'FunctionExpression'].includes(
    node.type,
  );
}

export function enclosingFunction(node: ES.Node): FunctionNode | undefined {
  return ancestorsOf(node).find(isFunction);
}

/** The name of a member or a property, if it is written out. */
export function nameOf(node: ES.MemberExpression | ES.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** One `.name` or `.name(…)` of a chain. */
export interface Link {
  readonly name: string | undefined;
  readonly call: ES.CallExpression | undefined;
  /** The chain up to and including this link. */
  readonly node: ES.Node;
}

/** The call of which a node is the callee, if it is one. */
function callOf(node: ES.Node): ES.CallExpression | undefined {
  const parent = parentOf(wrapped(node));
  return parent.type === 'CallExpression' && parent.callee === wrapped(node) ? parent : undefined;
}

export function linksAfter(start: ES.Node): Link[] {
  const member = parentOf(wrapped(start));
  if (member.type !== 'MemberExpression' || member.object !== wrapped(start)) return [];
  const call = callOf(member);
  const node = call ?? member;
  return [{ name: nameOf(member), call, node }, ...linksAfter(node)];
}

/** The names in what is called: `it`, `each` for `it.each(rows)(…)`. */
function calleeNames(node: ES.Node): (string | undefined)[] {
  if (node.type === 'CallExpression') return calleeNames(node.callee);
  if (node.type === 'TaggedTemplateExpression') return calleeNames(node.tag);
  if (node.type === 'MemberExpression') return [...calleeNames(node.object), nameOf(node)];
  return [node.type === 'Identifier' ? node.name : undefined];
}

/** The dotted name of the function that this one is passed to, such as `it.each`, if there is one. */
export function receiverOf(callback: ES.Node): string | undefined {
  const call = parentOf(callback);
  const isArgument = call.type === 'CallExpression' && call.callee !== callback;
  return isArgument ? calleeNames(call.callee).join('.') : undefined;
}

export function isTestBody(node: ES.Node): boolean {
  const receiver = (isFunction(node) && receiverOf(node)) || '';
  return /^(\w+\.)?([fx]?it|x?test|specify)\b(?!\.describe)/.test(receiver);
}

export function isHookBody(node: ES.Node): boolean {
  return isFunction(node) && /(^|\.)(before|after)(Each|All)?$/.test(receiverOf(node) ?? '');
}

/** Whether nothing is done with the value of an expression. Its `await` counts as using it. */
export function isDiscarded(node: ES.Node): boolean {
  const self = wrapped(node);
  const parent = parentOf(self);
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== self || isDiscarded(parent);
    case 'LogicalExpression':
      return parent.right === self && isDiscarded(parent);
    case 'ConditionalExpression':
      return parent.test !== self && isDiscarded(parent);
    default:
      return false;
  }
}
