import { posix } from 'node:path';
import { digest, STYLE_FILE, toId } from '../evaluate/files.ts';
import { HINTS } from '../inline/hints.ts';
import { isSliceable } from '../inline/places.ts';
import type { Output } from './compile.ts';
import type { LoaderContext } from './context.ts';
import { runId } from './journal.ts';
import { report } from './report.ts';
import { carriedBy, CARRIER, URL_QUERY } from './requests.ts';
import { vanillaExtractError } from './vanilla-extract.ts';

/** What a module becomes. It gives nothing if the module stays as it is. */
export function load(context: LoaderContext, content: Buffer): Promise<Output | undefined> {
  return outputFor(context, content).catch(report);
}

async function outputFor(context: LoaderContext, content: Buffer): Promise<Output | undefined> {
  const file = toId(context.resourcePath);
  const { webpack } = context.getOptions();
  if (file === CARRIER && !webpack) return { code: carriedBy(context.resourceQuery) };
  if (context.resourceQuery === URL_QUERY) return { code: emitAsset(context, content) };

  const text = content.toString();
  // Under Turbopack, vanilla-extract's plugin adds `.js` to the name of a file that it has compiled.
  if (STYLE_FILE.test(file.replace(/\.js$/, '')) && text.includes('/vanilla.virtual.css?'))
    throw vanillaExtractError();
  const isOurs = file === CARRIER || STYLE_FILE.test(file);
  if (!isOurs && !(HINTS.some((hint) => hint.test(text)) && isSliceable(file))) return undefined;

  // Styles are real code, and may read anything. So no result is kept from one run to the next.
  if (webpack) context.addDependency(webpack.runFile);
  else runId();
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
