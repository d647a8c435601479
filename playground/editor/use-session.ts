import { useEffect, useState } from 'react';
import { loadDraft, saveDraft } from './draft.ts';
import { fromFragment, LinkError, toFragment } from './link.ts';
import { PRESETS } from './presets.ts';
import { DEFAULT_VIEW, type View } from './view.ts';

/** News about a link. */
export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
}

/** Once the code differs from the link's, a reload should not bring the link's back. */
function leaveLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

function reasonOf(error: unknown): string {
  if (error instanceof LinkError) return error.message;
  throw error;
}

/** The code and the switches, and where they come from: an example, the draft or a link. */
export function useSession() {
  const [draft, setDraft] = useState(loadDraft);
  // A new object each time, since the same example can be opened twice.
  const [opened, setOpened] = useState({ code: draft ?? PRESETS[0]!.code });
  const [code, setCode] = useState(opened.code);
  const [view, setView] = useState(DEFAULT_VIEW);
  const [notice, setNotice] = useState<Notice>();

  function change(next: string): void {
    setCode(next);
    setNotice(undefined);
    leaveLink();
  }

  useEffect(() => {
    async function openLink(): Promise<void> {
      if (!location.hash) return;
      try {
        const shared = await fromFragment(location.hash);
        // The editor knows only one kind of line break.
        const next = shared.code.replace(/\r\n?/g, '\n');
        setOpened({ code: next });
        setCode(next);
        setView(shared.view);
        setNotice(undefined);
      } catch (error) {
        setNotice({ text: `${reasonOf(error)} Your code is unchanged.`, isError: true });
      }
    }
    void openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, []);

  return {
    code,
    draft,
    view,
    notice,
    opened,
    changeView: (part: Partial<View>) => setView((current) => ({ ...current, ...part })),

    open(next: string): void {
      change(next);
      setOpened({ code: next });
    },

    edit(next: string): void {
      change(next);
      setDraft(next);
      saveDraft(next);
    },

    async share(shown: View): Promise<void> {
      try {
        history.replaceState(null, '', await toFragment({ code, view: shown }));
      } catch (error) {
        return setNotice({ text: reasonOf(error), isError: true });
      }
      try {
        await navigator.clipboard.writeText(location.href);
        setNotice({ text: 'Link copied.' });
      } catch {
        setNotice({ text: 'The link is in the address bar.' });
      }
    },
  };
}
