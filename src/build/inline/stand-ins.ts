const MESSAGE = /\[mixcss\] .{1,200}? of (.+?) exists only at build time.*? that uses it\./g;

/** What the app is told when it uses the export `name` of a file, which has no value there. */
export function standInMessage(name: string, fileName: string, why = ''): string {
  return (
    `[mixcss] '${name}' of ${fileName} exists only at build time${why}, and the app uses it in a ` +
    `file that mix() did not compile. Add import 'mixcss' to the script that uses it.`
  );
}

/** The same for a part of an export. The export itself is the app's own, so it may be in a bundle. */
export function partMessage(fileName: string): string {
  return `[mixcss] This styler from ${fileName} is not compiled. Add import 'mixcss' to the script that uses it.`;
}

/** The stand-ins that are left in bundled code: the file of each, and its message. */
export function standInsIn(code: string): [fileName: string, message: string][] {
  if (!code.includes('[mixcss] ')) return [];
  return [...code.matchAll(MESSAGE)].map(([message, fileName]) => [fileName!, message]);
}
