import { expect, test } from 'vitest';
import type { Host } from '../evaluate/host.ts';
import { testProject } from './test-project.ts';

const MIX = `import { $box, css } from 'mixcss';`;
const CALL = `${MIX}\nconst box = $box.width(1);\nexport const A = () => box({ child: 'a' });`;
const SOLID = { jsxFramework: 'Solid' };

test.each<[string, string, Partial<Host>, RegExp]>([
  [
    'a call in an app of Solid',
    CALL,
    SOLID,
    /^a.tsx:3:24 Calling a styler .*Solid renders.*css\(\)/,
  ],
  [
    'a call beside an import of Solid',
    `${CALL}\nimport { Show } from 'solid-js';`,
    {},
    /^a.tsx:3:24 .*Solid renders/,
  ],
  [
    'a call with no React',
    CALL,
    { resolve: async () => undefined },
    /^a.tsx:3:24 .*react is not installed/,
  ],
  [
    'a style prop',
    `${MIX}\nexport const A = ({ B }) => <B style={$box.width(1)} />;`,
    SOLID,
    /^a.tsx:2:39 A styler in a style prop/,
  ],
])('%s is refused', async (_, text, settings, message) => {
  expect(await testProject({ 'a.tsx': text }, settings).error('a.tsx')).toMatch(message);
});

test('classes need no React', async () => {
  const text = `${MIX}\nexport const A = (props) => <p class={css(props.isOpen() ? $box.width(1) : $box)} />;`;
  const { code } = await testProject({ 'a.tsx': text }, SOLID).output('a.tsx');
  expect(code).toContain('props.isOpen()');
  expect(code).not.toContain('mixcss');
});
