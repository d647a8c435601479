import { posix } from 'node:path';
import { fileOf, isFile, relativeId, STYLE_FILE, toId } from '../evaluate/files.ts';
import { printStylesheet } from '../evaluate/output.ts';
import { generateScript, ownerId, STYLESHEET_ID, type Compilers } from '../host/modules.ts';
import type { LoaderContext } from './context.ts';
import { record } from './journal.ts';
import { withoutRanges } from './ranges.ts';
import {
  carriedBy,
  CARRIER,
  carrierOf,
  HOT_CLIENT,
  LOADER,
  relativeRequest,
  URL_QUERY,
  urlInCarrier,
} from './requests.ts';
import { Session } from './session.ts';

/** A script as the bundler gets it. */
export interface Output {
  readonly code: string;
  readonly map?: object | undefined;
}

/** Matches the absolute path in an import that the compilers wrote. */
const GENERATED_IMPORT = /(?<=\bimport (?:\{ default as [\w$]+ \} from )?)"(?:\w:)?\/.*?"(?=;)/g;

const sessions = new Map<string, Session>();

/** Compiles a stylesheet, a style file, or the stylers in another script, if it has any. */
export function compile(context: LoaderContext, text: string): Promise<Output | undefined> {
  const file = toId(context.resourcePath);
  const key = JSON.stringify([context.rootContext, context.getOptions().constants]);
  if (!sessions.has(key)) sessions.set(key, new Session());
  const session = sessions.get(key)!;

  if (file === CARRIER) {
    const id = posix.join(toId(context.rootContext), carriedBy(context.resourceQuery));
    return session.run(
      context,
      async (compilers) => ({ code: withoutRanges(await cssOf(id, compilers)) }),
      ({ evaluator, inline }) => [...evaluator.filesOf(id), ...inline.filesOf(fileOf(id))],
    );
  }
  if (STYLE_FILE.test(file)) {
    return session.run(
      context,
      async (compilers) => {
        const { code } = await generateScript(compilers, file);
        return { code: await withRequests(code, context, compilers) };
      },
      ({ evaluator }) => evaluator.filesOf(file),
    );
  }
  return session.run(
    context,
    async (compilers) => {
      const compiled = await compilers.inline.compile(file, text);
      if (!compiled || compiled.code === text) return undefined;
      record({ script: file });
      return {
        code: await withRequests(compiled.code, context, compilers),
        map: context.sourceMap ? (JSON.parse(compiled.map()) as object) : undefined,
      };
    },
    ({ inline }) => [file, ...inline.filesOf(file)],
  );
}

/** Rewrites the imports of CSS and assets in compiled code, so that the bundler can follow them. */
async function withRequests(
  code: string,
  context: LoaderContext,
  compilers: Compilers,
): Promise<string> {
  const requests = new Map<string, string>();
  for (const quoted of code.match(GENERATED_IMPORT) ?? [])
    requests.set(quoted, await requestFor(JSON.parse(quoted) as string, context, compilers));
  const result = code.replace(GENERATED_IMPORT, (quoted) => JSON.stringify(requests.get(quoted)));
  if (!context.getOptions().webpack?.isHot) return result;
  const client = relativeRequest(HOT_CLIENT, toId(context.resourcePath));
  return `${result}\nimport ${JSON.stringify(client)};\n`;
}

async function requestFor(
  id: string,
  context: LoaderContext,
  compilers: Compilers,
): Promise<string> {
  const { evaluator } = compilers;
  const importer = toId(context.resourcePath);
  const { webpack } = context.getOptions();
  if (STYLESHEET_ID.test(id)) {
    const name = relativeId(evaluator.host.root, ownerId(id));
    // webpack updates a stylesheet only if its id stays, so there the id says whose CSS it is.
    // Turbopack would resolve the owner's imports as a package's, so there the id holds the CSS.
    const text = webpack ? name : await cssOf(ownerId(id), compilers);
    return relativeRequest(carrierOf(name, text), importer);
  }
  const file = fileOf(id);
  if (!isFile(file)) return id;
  if (!id.endsWith('?url') && !evaluator.host.isAsset(file)) return relativeRequest(id, importer);
  const request = relativeRequest(file + URL_QUERY, importer);
  // `!!` keeps the loaders for images away. Under Turbopack, a rule does.
  return webpack ? `!!${relativeRequest(toId(LOADER), importer)}??mixcss!${request}` : request;
}

async function cssOf(id: string, { evaluator, inline }: Compilers): Promise<string> {
  const module = await inline.evaluated(id);
  return module ? (await printStylesheet(evaluator, module, urlInCarrier)).css : '';
}
