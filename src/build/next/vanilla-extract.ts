import { MixError } from '../../core/errors.ts';

/** The error for vanilla-extract's own plugin, which would compile the same files. */
export function vanillaExtractError(): MixError {
  return new MixError(
    `withMix(): remove createVanillaExtractPlugin() from your Next.js config. withMix() compiles ` +
      `every .css.ts file, those that use vanilla-extract's API too.`,
  );
}
