import type { Rule } from 'eslint';
import { SCRIPT, STYLE_FILE, toId } from '../../build/evaluate/files.ts';
import { NAMES_PACKAGE } from '../../build/inline/hints.ts';
import { refusalsIn } from '../../build/inline/refusals.ts';
import { locationOf, treeOf } from '../script.ts';

/** Playwright runs its tests itself, with the real engine. */
const PLAYWRIGHT = /\bfrom\s*["'](?:@playwright\/test|mixcss\/testing)["']/;

/** Reports what the compiler's own analysis refuses, in the compiler's words. */
export const noDynamicStyle: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a chain that the build would refuse' },
    messages: { refused: '{{reason}}' },
    schema: [
      {
        type: 'object',
        properties: { define: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
  },
  create: (context) => ({
    Program() {
      const file = toId(context.filename);
      const { text } = context.sourceCode;
      // A style file runs whole, so any code may stand in it.
      if (!SCRIPT.test(file) || STYLE_FILE.test(file) || !NAMES_PACKAGE.test(text)) return;
      if (PLAYWRIGHT.test(text)) return;
      const [{ define = [] } = {}] = context.options as [{ define?: string[] }?];
      for (const { at, reason } of refusalsIn(file, text, treeOf(context), define)) {
        const data = { reason: reason.replace(/\s*\n\s*/g, ' ') };
        context.report({ loc: locationOf(context, at), messageId: 'refused', data });
      }
    },
  }),
};
