// The code that the user last typed. Examples and links replace it only once they are edited.

const KEY = 'mixcss-playground-draft-v1';

export function loadDraft(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function saveDraft(code: string): void {
  try {
    localStorage.setItem(KEY, code);
  } catch {
    // Storage is blocked or full. The code is still in the editor.
  }
}
