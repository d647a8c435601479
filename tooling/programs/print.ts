import { seeded } from '../seeded.ts';
import { ENTRY, namesIn, type Program, type Statement } from './program.ts';

/** Packages that the programs import. Node loads each once, so they hold no state. */
export const PACKAGES: Readonly<Record<string, string>> = {
  signals: `export function createSignal(value) { return [() => value, (next) => { value = next; }]; }
class Signal { #held; constructor(held) { this.#held = held; } get value() { return this.#held; } set value(next) { this.#held = next; } }
export const signal = (value) => new Signal(value);
export const reactive = (target) => new Proxy(target, {});
export function createStore(state) { return { getState: () => state, setState(next) { state = next; } }; }`,
  scale: `export var Scale;
(function (Scale) {
    Scale[Scale["Small"] = 2] = "Small";
    Scale[Scale["Large"] = 6] = "Large";
})(Scale || (Scale = {}));
export const twice = (n) => n * 2;`,
};

const LIBRARIES = {
  mixcss:
    /\b(?:BoxStyler|TextStyler|ColorToken|SpaceToken|MixScope|Style|Variant|css|globalCss|recipe|defineStyler)(?=[(.,]| })/g,
  signals: /\b(?:createSignal|signal|reactive|createStore)(?=\()/g,
  scale: /\b(?:Scale(?=\.)|twice(?=\())/g,
};
const TYPESCRIPT = /\b(?:enum|namespace|as const|satisfies|readonly)\b|: number/;
/** Such a statement needs the plain name of an import, as it declares that name again. */
const SHADOWS = '/* shadows */';

/** The files of a program, by name. The entry is `main.ts`. */
export function print({ seed, statements }: Program): Record<string, string> {
  // Each choice has a seed of its own, so that it stays when a statement is taken out.
  const choose = <T>(key: string, options: readonly T[]): T =>
    seeded(
      [...key].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 2 ** 40, seed),
    ).pick(options);
  const modules = [...new Set([...statements.map(({ module }) => module), ENTRY])].sort();
  const own = (module: number): Statement[] => statements.filter((each) => each.module === module);
  const homes = new Map(
    statements.flatMap(({ declares, module }) => declares.map((name) => [name, module])),
  );
  const fileOf = (module: number): string => {
    if (module === ENTRY) return 'main.ts';
    const isTyped = own(module).some(({ text }) => TYPESCRIPT.test(text));
    return `m${module}.${isTyped ? 'ts' : choose(`type ${module}`, ['ts', 'ts', 'js'])}`;
  };
  const isExported = (name: string): boolean =>
    choose(`unused ${name}`, [true, false, false]) ||
    statements.some(
      ({ text, module }) => module !== homes.get(name) && namesIn(text).includes(name),
    );
  const defaultOf = (module: number): string | undefined =>
    own(module)
      .flatMap(({ declares }) => declares)
      .find(
        (name) => isExported(name) && choose(`default ${name}`, [true, ...Array(7).fill(false)]),
      );

  const files: Record<string, string> = {};
  const imported = new Set<number>();
  for (const module of modules) {
    const head = new Set<string>();
    const listed: string[] = [];
    let body = own(module)
      .map(({ text, declares }) => {
        const names = declares.filter(isExported);
        const isInline = names.length > 0 && choose(`inline ${names[0]}`, [true, true, false]);
        if (!isInline) listed.push(...names);
        return isInline ? `export ${text}` : text;
      })
      .join('\n');
    for (const [library, pattern] of Object.entries(LIBRARIES)) {
      const names = [...new Set(body.match(pattern))];
      if (names.length > 0) head.add(`import { ${names.join(', ')} } from '${library}';`);
    }
    // A file with no other sign of stylers has to say that it has some.
    if (/\b(?:Look|Card|base)_/.test(body) && !body.match(LIBRARIES.mixcss))
      head.add(`import 'mixcss';`);
    const isShadowed = body.includes(SHADOWS);
    for (const name of namesIn(body).filter((each) => homes.get(each) !== module)) {
      const home = homes.get(name)!;
      let from = `./${fileOf(home)}`;
      imported.add(home);
      const barrel = choose(`barrel ${module} ${home}`, ['', '', '', '', 'all', 'some']);
      if (barrel) {
        const file = `${barrel}${home}.ts`;
        const line = `export ${barrel === 'all' ? '*' : `{ ${name} }`} from '${from}';\n`;
        if (!files[file]?.includes(line)) files[file] = (files[file] ?? '') + line;
        from = `./${file}`;
      }
      const form = choose(`link ${module} ${name}`, ['name', 'name', 'name', 'renamed', 'all']);
      const rename = (to: string): string =>
        body.replace(new RegExp(`${name.replace('$', '\\$')}\\b`, 'g'), () => to);
      if (!barrel && defaultOf(home) === name) head.add(`import ${name} from '${from}';`);
      else if (form === 'name' || isShadowed) head.add(`import { ${name} } from '${from}';`);
      else if (form === 'renamed') {
        head.add(`import { ${name} as ${name}b } from '${from}';`);
        body = rename(`${name}b`);
      } else {
        head.add(`import * as ns${home} from '${from}';`);
        body = rename(`ns${home}.${name}`);
      }
    }
    if (module === ENTRY)
      for (const other of modules.filter((each) => each !== ENTRY && !imported.has(each)))
        head.add(`import './${fileOf(other)}';`);
    // The entry is always under way, so a cycle through it changes no order.
    else if (choose(`cycle ${module}`, [true, false, false, false, false]))
      head.add(`import './main.ts';`);
    const chosen = defaultOf(module);
    if (chosen) listed.push(`${chosen} as default`);
    const tail = listed.length > 0 ? [`export { ${listed.join(', ')} };`] : [];
    files[fileOf(module)] = [...head, body, ...tail, ''].join('\n');
  }
  return files;
}
