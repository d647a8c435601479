import courierBold from '@fontsource/courier-prime/files/courier-prime-latin-700-normal.woff2?url';
import courier from '@fontsource/courier-prime/files/courier-prime-latin-400-normal.woff2?url';
import robotoBold from '@fontsource/roboto/files/roboto-latin-700-normal.woff2?url';
import roboto from '@fontsource/roboto/files/roboto-latin-400-normal.woff2?url';
import frameScript from './frame/main.ts?script';
import { ask, type Font, type Member, type Outcome, type Path } from './protocol.ts';
import type { Request, Scene } from './protocol.ts';
import workerScript from './worker/main.ts?script';

/** No source names a host, so nothing can be fetched. The worker inherits the policy. */
const POLICY = [
  `default-src 'none'`,
  `script-src 'unsafe-inline' 'unsafe-eval'`,
  `worker-src blob:`,
  `style-src 'unsafe-inline'`,
  `img-src data:`,
  `base-uri 'none'`,
  `form-action 'none'`,
].join('; ');

/** The frame's attributes. Without `allow-same-origin`, its origin is opaque. */
export const FRAME = {
  sandbox: 'allow-scripts',
  srcDoc:
    `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${POLICY}">` +
    `<title>Preview</title><style></style><style></style><div></div>` +
    `<script>${frameScript.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`,
};

const FONTS = [
  ['Roboto', '400', roboto],
  ['Roboto', '700', robotoBold],
  ['Courier Prime', '400', courier],
  ['Courier Prime', '700', courierBold],
] as const;

/** The frame can fetch nothing, so it gets the fonts as bytes. */
function loadFonts(): Promise<Font[]> {
  return Promise.all(
    FONTS.map(async ([family, weight, url]) => {
      return { family, weight, bytes: await (await fetch(url)).arrayBuffer() };
    }),
  );
}

/** The page's side of a frame that has loaded with the attributes `FRAME`. */
export class Sandbox {
  readonly #frame: Window;

  constructor(frame: HTMLIFrameElement) {
    this.#frame = frame.contentWindow!;
    void this.#ask({ type: 'start', workerScript });
    void loadFonts().then((fonts) => this.#ask({ type: 'fonts', fonts }));
  }

  /** Runs a script and shows its elements. Gives `undefined` if a later run takes its place. */
  run(script: string): Promise<Outcome | undefined> {
    return this.#ask({ type: 'run', script });
  }

  /** What can follow a dot after `path`. */
  members(path: Path): Promise<Member[]> {
    return this.#ask({ type: 'members', path });
  }

  show(scene: Scene): void {
    void this.#ask({ type: 'scene', scene });
  }

  #ask<Answer>(request: Request): Promise<Answer> {
    // An opaque origin has no name to send to.
    return ask((ports) => this.#frame.postMessage(request, '*', ports));
  }
}
