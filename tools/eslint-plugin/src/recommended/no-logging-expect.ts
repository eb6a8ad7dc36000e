import type { Rule } from 'eslint';
import { soothNameOf } from '../bindings.js';

export const noLoggingExpect: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Report Sooth's `expect`, which only logs" },
    schema: [],
    messages: {
      onlyLogs:
        "Sooth's `expect` only logs, and never fails a test. Write `assertThat`, or to log, `warnUnless`.",
    },
  },
  create: (context) => ({
    CallExpression({ callee }) {
      if (soothNameOf(callee, context.sourceCode) === 'expect') {
        context.report({ node: callee, messageId: 'onlyLogs' });
      }
    },
  }),
};
