/** The function in a compiled module that makes stand-ins. */
export const STAND_IN = '_mixBuildOnly';

// Frameworks probe every export, so only a call throws. A bundler drops one that is not imported.
export const STAND_IN_CODE =
  `const ${STAND_IN} = (message) => { const fail = new Proxy(() => { throw new Error(message); }, ` +
  `{ get: (target, key) => key === 'toString' || (typeof key === 'string' && ` +
  `/^(?!then$|prototype$|displayName$|get[A-Z])[a-z]/.test(key) && !(key in target)) ? fail : target[key] }); return fail; };`;

const MESSAGE = /\[mixcss\] .{1,200}? of (.+?) exists only at build time.*? that uses it\./g;

/** What the app is told when it uses the export `name` of a file, which has no value there. */
export function standInMessage(name: string, fileName: string, why = ''): string {
  return (
    `[mixcss] '${name}' of ${fileName} exists only at build time${why}, and the app uses it in a ` +
    `file that mix() did not compile. Add import 'mixcss' to the script that uses it.`
  );
}

/** The stand-ins that are left in bundled code: the file of each, and its message. */
export function standInsIn(code: string): [fileName: string, message: string][] {
  if (!code.includes('[mixcss] ')) return [];
  return [...code.matchAll(MESSAGE)].map(([message, fileName]) => [fileName!, message]);
}
