import { ownerId, stylesheetId } from '../host/modules.ts';

/** Matches the id of the list of a module's stylesheets. */
export const LIST_ID = /^\0.*\.mix-sheets$/s;

/** The id of the list of the stylesheets that the module `id` needs. */
export const listId = (id: string): string =>
  `\0${stylesheetId(id).slice(0, -'.css'.length)}-sheets`;

/** The module whose list `id` is. */
export const ownerOfList = (id: string): string => ownerId(`${id.slice(1, -'-sheets'.length)}.css`);

/** Matches the id of a stylesheet that several modules import. */
export const SHARED_ID = /\.shared-\d+\.mix\.css$/;

/** The id of a shared stylesheet. Plugins that pick files by path take it for the module `beside`. */
export const sharedId = (beside: string, index: number): string =>
  stylesheetId(`${beside}.shared-${index}`);

/** Matches the id of a sample of CSS, which shows what the project's plugins do in one place. */
export const SAMPLE_ID = /\.mix-sample\.mix\.css\?inline$/;

/** The id of the sample beside the module `id`. */
export const sampleId = (id: string): string => `${stylesheetId(`${id}.mix-sample`)}?inline`;
