import { failure, isFailure } from '../evaluate/failure.ts';
import { fileOf, readIfFile } from '../evaluate/files.ts';
import { positionAt } from '../evaluate/source.ts';

/** Matches the id of a `<script>` that is written in a page, or in the markup of an Astro component. */
export const PAGE_SCRIPT_ID =
  /^[^\0?]*\?(?:html-proxy&(?:.*&)?index=\d+\.js|astro&type=script&index=\d+&lang\.ts)$/;

/** An error in a page's script counts lines from the script's start. This counts from the page's. */
export function placedInPage(error: unknown, id: string, script: string): unknown {
  const file = fileOf(id);
  if (!isFailure(error) || error.loc.file !== file) return error;
  // HTML parsers turn each CRLF into LF.
  const page = readIfFile(file)?.replaceAll('\r\n', '\n') ?? '';
  const offset = page.indexOf(script);
  if (offset < 0) return error;
  const start = positionAt(page, offset);
  const { line, column } = error.loc;
  const shift = line === 1 ? start.column - 1 : 0;
  return failure(error.reason, { file, line: start.line + line - 1, column: column + shift }, page);
}
