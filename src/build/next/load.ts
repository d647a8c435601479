import { posix } from 'node:path';
import { MixError } from '../../core/errors.ts';
import { isFailure } from '../evaluate/failure.ts';
import { digest, STYLE_FILE, toId } from '../evaluate/files.ts';
import { HINTS } from '../inline/hints.ts';
import { isSliceable } from '../inline/project.ts';
import type { Output } from './compile.ts';
import { RUN_VARIABLE, type LoaderContext } from './context.ts';
import { carriedBy, CARRIER, URL_QUERY } from './requests.ts';
import { vanillaExtractError } from './vanilla-extract.ts';

/** What a module becomes. It gives nothing if the module stays as it is. */
export function load(context: LoaderContext, content: Buffer): Promise<Output | undefined> {
  return outputFor(context, content).catch((error: unknown) => Promise.reject(reportOf(error)));
}

async function outputFor(context: LoaderContext, content: Buffer): Promise<Output | undefined> {
  const file = toId(context.resourcePath);
  const { webpack } = context.getOptions();
  if (file === CARRIER && !webpack) return { code: carriedBy(context.resourceQuery) };
  if (context.resourceQuery === URL_QUERY) return { code: emitAsset(context, content) };

  const text = content.toString();
  if (STYLE_FILE.test(file)) {
    if (context.loaders.some(({ path }) => path.includes('@vanilla-extract')))
      throw vanillaExtractError();
  } else if (file !== CARRIER && !(HINTS.some((hint) => hint.test(text)) && isSliceable(file)))
    return undefined;

  // Styles are real code, and may read anything. So no result is kept from one run to the next.
  if (webpack) context.addDependency(webpack.runFile);
  else void process.env[RUN_VARIABLE];
  // Loaded only now, so that a process that serves no styler does not wait for the parser.
  const { compile } = await import('./compile.ts');
  return compile(context, text);
}

/** Under webpack, puts an asset among the static files, and gives a module with its URL. */
function emitAsset(context: LoaderContext, content: Buffer): string {
  const { publicPath, outputPath } = context.getOptions().webpack!;
  const { name, ext } = posix.parse(toId(context.resourcePath));
  const path = `static/media/${name.replace(/[^\w-]+/g, '-')}.${digest(content, 8)}${ext}`;
  context.emitFile(posix.join(outputPath, path), content);
  return `export default ${JSON.stringify(publicPath + path)};\n`;
}

/** Next.js shows only an error's message, so the code frame goes there. */
function reportOf(error: unknown): Error {
  if (!(error instanceof MixError)) return error as Error;
  const report = new Error(isFailure(error) ? `${error.message}\n\n${error.frame}` : error.message);
  return Object.assign(report, { name: error.name, stack: '', hideStack: true });
}
