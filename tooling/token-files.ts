import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import * as api from '../src/core/api/index.ts';
import { importTokens } from '../src/token-files/import.ts';
import { captureCss } from './capture.ts';
import { repository } from './sources.ts';

type Files = Readonly<Record<string, unknown>>;

/** A DTCG token. */
export const t = ($type: string, $value: unknown, rest = {}): object => ({
  $type,
  $value,
  ...rest,
});

const bytesOf = (content: unknown): Buffer =>
  Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));

/** Imports a folder of files, or the `inputs` in it, and runs the module. */
export async function importFiles(files: Files, inputs = ['']) {
  mkdirSync(join(repository, '.tmp'), { recursive: true });
  const folder = mkdtempSync(join(repository, '.tmp/tokens-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytesOf(content));
  }
  const short = (text: string): string => text.replaceAll(`${folder}/`, '');
  const warnings: string[] = [];
  const { code, summary } = await importTokens(
    inputs.map((input) => join(folder, input)),
    ['mixcss'],
    (text) => warnings.push(short(text)),
  );
  const body = code
    .replace(/^import (\{[^}]*\}) from 'mixcss';/m, 'const $1 = api;')
    .replace(/^export /gm, '');
  let module!: { tokens: object; modes: Record<string, object> };
  const css = captureCss(
    () => (module = new Function('api', `${body}; return { tokens, modes };`)(api)),
  );
  const theme = /^export const theme[^]*?^\}\);/m.exec(code)![0];
  const [light = '', dark = ''] = theme.split('dark: {');
  return {
    ...module,
    code,
    css,
    warnings,
    folder,
    summary: summary.map(short),
    /** The source of each value under `theme`, and of those that dark changes. */
    light: valuesIn(light),
    dark: valuesIn(dark),
    /** The same for a mode. */
    mode: (name: string) =>
      valuesIn(new RegExp(`^ +'?${name}'?: MixScope\\(([^]*?)mode: true`, 'm').exec(code)![1]!),
    /** The names of the modes of each modifier. */
    contexts: Object.fromEntries(
      Object.entries(module.modes).map(([name, modes]) => [name, Object.keys(modes)]),
    ),
  };
}

/** `[tokens.a['b-c'], 4],` gives `{ 'a.b-c': '4' }`. */
function valuesIn(code: string): Record<string, string> {
  const pairs = code.matchAll(/^ *\[tokens((?:\.[\w$]+|\['[^']*'\])+), (.*)\],$/gm);
  return Object.fromEntries(
    Array.from(pairs, ([, path, value]) => [path!.replace(/\['(.*?)'\]/g, '.$1').slice(1), value!]),
  );
}

/** Imports one file. */
export const importOne = (content: unknown, name = 'a.json') => importFiles({ [name]: content });

/** A zip of some files. `declaredSize` replaces the true size of each. */
export function zip(files: Files, declaredSize?: number): Buffer {
  const numbers = (bytes: 2 | 4, ...values: number[]): Buffer =>
    Buffer.from((bytes === 2 ? Uint16Array : Uint32Array).from(values).buffer);
  const [body, index]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), bytesOf(content)];
    const packed = deflateRawSync(data, { level: 1 });
    const header = Buffer.concat([
      numbers(2, 20, 0, 8, 0, 33),
      numbers(4, crc32(data), packed.length, declaredSize ?? data.length),
      numbers(2, name.length, 0),
    ]);
    index.push(
      numbers(4, 0x02014b50),
      numbers(2, 20),
      header,
      Buffer.alloc(10),
      numbers(4, offset),
      name,
    );
    body.push(Buffer.concat([numbers(4, 0x04034b50), header, name, packed]));
    offset += body.at(-1)!.length;
  }
  const directory = Buffer.concat(index);
  const end = [
    numbers(4, 0x06054b50, 0),
    numbers(2, body.length, body.length),
    numbers(4, directory.length, offset),
    numbers(2, 0),
  ];
  return Buffer.concat([...body, directory, ...end]);
}
