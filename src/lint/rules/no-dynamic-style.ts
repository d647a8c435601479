import type { Rule } from 'eslint';
import { SCRIPT, STYLE_FILE, toId } from '../../build/evaluate/files.ts';
import { NAMES_PACKAGE, suspectImports } from '../../build/inline/hints.ts';
import { refusalsIn } from '../../build/inline/refusals.ts';
import { meaningsFor } from '../meaning.ts';
import { locationOf, moduleOf } from '../script.ts';
import { Surroundings } from '../surroundings.ts';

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
      if (!SCRIPT.test(file) || STYLE_FILE.test(file) || PLAYWRIGHT.test(text)) return;
      if (!NAMES_PACKAGE.test(text) && suspectImports(text).length === 0) return;
      const [{ define = [] } = {}] = context.options as [{ define?: string[] }?];
      const module = moduleOf(context);
      const known = new Surroundings(meaningsFor(module), define).knowledgeOf(module);
      for (const { at, reason } of refusalsIn(module, known)) {
        const data = { reason: reason.replace(/\s*\n\s*/g, ' ') };
        context.report({ loc: locationOf(context, at), messageId: 'refused', data });
      }
    },
  }),
};
