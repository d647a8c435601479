import 'mixcss/testing';
import { tokens } from 'mixcss/themes';
import { materialTokens } from 'mixcss/themes/material';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { releases } from '../e2e/promises/releases.ts';
import { absentFrom, surfaceOf } from '../e2e/promises/surface.js';
import manifest from '../package.json' with { type: 'json' };
import { main } from '../src/cli/main.ts';
import { entrySources, repository } from './sources.ts';

let current;
beforeAll(() => {
  const { config } = ts.readConfigFile(`${repository}/tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repository);
  current = surfaceOf(entrySources, options);
}, 120_000);

async function answerTo(args) {
  const lines = [];
  const print = (line) => lines.push(line);
  return { code: await main(args, { log: print, error: print }), text: lines.join('\n') };
}

describe.each(releases)('what $version promised', ({ json }) => {
  const surface = json('surface.json');
  const entries = Object.keys(surface).filter((place) => !place.includes(' '));
  const namesAt = (place) => surface[place]?.split(' ') ?? [];

  test('the types have every export, member and option', () => {
    const lost = Object.keys(surface).flatMap((place) => {
      const kept = new Set(current[place]?.split(' '));
      return namesAt(place).flatMap((name) => (kept.has(name) ? [] : [`${place} ${name}`]));
    });
    expect(lost).toEqual([]);
  });

  // The types of stylers are computed, and could name a method that nothing defines.
  test.each(entries)('%s has its exports and their members at run time', async (entry) => {
    expect(Object.keys(manifest.exports)).toContain(entry.replace('mixcss', '.'));
    const module = await import(entrySources[entry]);
    expect(absentFrom(module, entry, surface)).toEqual([]);
  });

  test.each([
    ['mixcss/vite', 'mix'],
    ['mixcss/postcss', 'default'],
  ])('%s takes each of its options', async (entry, name) => {
    const plugin = (await import(entrySources[entry]))[name];
    const options = namesAt(`${entry} ${name}(0)`);
    expect(options).toContain('missingTokens');
    for (const [option, word] of options.map((each) => each.split(':')))
      expect(() => plugin({ [option]: word?.slice(1, -1) }), option).not.toThrow();
  });

  // With no input, a command that knows the flag gets as far as asking for one.
  test.each(json('flags.json'))('mixcss %s is understood', async (line) => {
    const args = line.split(' ');
    const answer = await answerTo(args);
    if (/-(?:h|help|v|version)$/.test(line)) expect(answer.code).toBe(0);
    else {
      expect(answer.text).not.toContain('unknown command');
      expect(answer).toEqual(await answerTo([args[0]]));
    }
  });

  test("the themes' tokens keep their variables", () => {
    for (const [path, variable] of Object.entries(json('theme-variables.json'))) {
      const token = path
        .split('.')
        .reduce((group, key) => group?.[key], { tokens, materialTokens });
      expect.soft(token?.variable, path).toBe(variable);
    }
  });
});
