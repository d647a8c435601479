import type * as Lexer from 'es-module-lexer';

let loading: Promise<typeof Lexer> | undefined;

/** The lexer for imports and exports. It is WebAssembly, which many builds need not compile. */
export function loadLexer(): Promise<typeof Lexer> {
  return (loading ??= import('es-module-lexer').then(async (lexer) => {
    await lexer.init();
    return lexer;
  }));
}
