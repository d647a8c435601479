/// <reference types="vite/client" />

/** See plugins/bundled-script.ts. */
declare module '*?script' {
  const text: string;
  export default text;
}
