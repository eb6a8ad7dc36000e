import type { Rule } from 'eslint';
import type * as ES from 'estree';
import { variableNamed } from '../bindings.js';
import { cannotBeAwaited, countsAssertions, isCounted, isHoisted } from './exceptions.js';
import { rewriteOf } from './find.js';
import {
  addingImport,
  DEFAULT_SOURCE,
  localNameOf,
  removing,
  soothSourceIn,
  unusedImports,
} from './imports.js';
import { replacementText, startOf, type Start } from './replacement.js';
import type { Rewrite, Settings } from './translation.js';

interface Options {
  readonly lenient?: boolean;
  readonly from?: string;
}

function settingsFor({ sourceCode: code, filename }: Rule.RuleContext, lenient: boolean): Settings {
  const usesDoubleQuotes = code.ast.tokens.find(({ type }) => type === 'String')?.value[0] === '"';
  const quote = (text: string): string =>
    usesDoubleQuotes || /['\\\n]/.test(text) ? JSON.stringify(text) : `'${text}'`;
  return { code, lenient, quote, isTypeScript: /\.[cm]?tsx?$/.test(filename) };
}

export const migrate: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description: "Rewrite Jest's, Vitest's and Chai's `expect`, and node:assert, to Sooth",
    },
    fixable: 'code',
    schema: [
      {
        type: 'object',
        properties: { lenient: { type: 'boolean' }, from: { enum: ['@sooth/fluent', 'sooth'] } },
        additionalProperties: false,
      },
    ],
    messages: {
      rewrite: 'This assertion can be written with Sooth.',
      addImport: 'Import {{names}} from Sooth.',
      unusedImport: '`{{name}}` is no longer used.',
    },
  },
  create(context) {
    const code = context.sourceCode;
    const { lenient = false, from }: Options = context.options[0] ?? {};
    const settings = settingsFor(context, lenient);
    const rewrites: Rewrite[] = [];
    const counters: ES.Node[] = [];

    function reportRewrites(): Set<Start> {
      const localNames = {
        assertThat: localNameOf('assertThat', code),
        assertWithMessage: localNameOf('assertWithMessage', code),
      };
      const missing = new Set<Start>();
      for (const rewrite of rewrites) {
        const { node } = rewrite;
        const start = startOf(rewrite);
        const name = localNames[start] ?? start;
        const variable = variableNamed(name, node, code);
        const isNameTaken =
          variable && (!localNames[start] || variable.scope.block.type !== 'Program');
        if (
          isNameTaken ||
          isCounted(node, counters) ||
          isHoisted(node) ||
          cannotBeAwaited(rewrite)
        ) {
          continue;
        }
        if (!localNames[start]) missing.add(start);
        const fix: Rule.ReportFixer = (fixer) =>
          fixer.replaceText(node, replacementText(rewrite, name, code));
        context.report({ node, messageId: 'rewrite', fix });
      }
      return missing;
    }

    return {
      CallExpression(call) {
        if (countsAssertions(call)) counters.push(call);
        const rewrite = rewriteOf(call, settings);
        if (rewrite) rewrites.push(rewrite);
      },
      'Program:exit'(program) {
        const names = [...reportRewrites()].sort();
        const source = soothSourceIn(code);
        if (names.length) {
          const fix = addingImport(
            names,
            settings.quote(from ?? source ?? DEFAULT_SOURCE),
            context,
          );
          context.report({
            node: program,
            loc: { line: 1, column: 0 },
            messageId: 'addImport',
            data: { names: names.join(' and ') },
            fix,
          });
        }
        // These are seen in the pass after the one that rewrote their last use.
        for (const node of source ? unusedImports(code) : []) {
          context.report({
            node,
            messageId: 'unusedImport',
            data: { name: node.name },
            fix: removing(node, code),
          });
        }
      },
    };
  },
};
