import { posix } from 'node:path';
import type { Plugin, Rollup } from 'vite';
import { MixError } from '../../core/errors.ts';
import { failure } from '../evaluate/failure.ts';
import { fileOf, isFile, readIfFile, toId } from '../evaluate/files.ts';
import { OWN_ENTRIES } from '../evaluate/packages.ts';
import { positionAt } from '../evaluate/source.ts';
import { COMPILES } from '../inline/vocabulary.ts';

/** Matches the ids of the files whose chains are compiled, and of their parts. */
const SERVED = /^[^?]*\.(?:m?[jt]s|[jt]sx|vue|svelte|astro|html)(?:\?|$)/;
const ENGINE_IMPORT = /\bimport\s*\{([^}]*)\}\s*from\s*["']mixcss["']/;

/** Refuses a host or a kind of file that `mix()` cannot serve, where the page would be left unstyled. */
export function unserved(): Plugin {
  /** What each such file imports that works only at build time. */
  const imported = new Map<string, string>();
  let isInVite = false;
  return {
    name: 'mixcss:unserved',
    enforce: 'post',

    configResolved() {
      isInVite = true;
    },

    // The first hook that any bundler calls.
    options: {
      order: 'pre',
      handler() {
        if (isInVite) return;
        throw new MixError(
          `mix() is a plugin for Vite, and this bundler is not Vite. Use withMix() from ` +
            `'mixcss/next' in Next.js, one of vanilla-extract's plugins in another bundler, or ` +
            `the command 'mixcss build'.`,
        );
      },
    },

    transform: {
      filter: { id: { exclude: SERVED }, code: ENGINE_IMPORT },
      handler(code, id) {
        // Vite before 6.3 ignores filters.
        const clause = SERVED.test(id) ? undefined : ENGINE_IMPORT.exec(code)?.[1];
        const name = clause?.match(/[\w$]+/g)?.find((each) => COMPILES.test(each));
        if (name) imported.set(id, name);
        else imported.delete(id);
      },
    },

    // Such a file is fine as long as only style files import it, and then it is in no chunk.
    renderChunk(_, { moduleIds }) {
      const id = moduleIds.find((each) => imported.has(each) && importsEngine(this, each));
      if (id !== undefined) throw uncompiled(fileOf(id), imported.get(id)!);
    },
  };
}

/** A page of documentation may only show the import. */
function importsEngine(context: Rollup.PluginContext, id: string): boolean {
  const ids = context.getModuleInfo(id)?.importedIds ?? [];
  return isFile(fileOf(id)) && ids.some((each) => toId(each) === OWN_ENTRIES.mixcss);
}

function uncompiled(file: string, name: string): Error {
  const text = readIfFile(file) ?? '';
  const reason =
    `mix() does not compile stylers in ${posix.extname(file)} files, and ${name}() cannot run ` +
    `in the app. Call it in a .css.ts file, and import the result here.`;
  return failure(reason, { file, ...positionAt(text, ENGINE_IMPORT.exec(text)?.index ?? 0) }, text);
}
