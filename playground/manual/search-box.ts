import type { Passage } from './search.ts';

const MAX_TEXT = 150;

function part(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function itemOf({ url, page, heading, name, text }: Passage): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href: url });
  link.append(
    part('small', name === undefined || heading === page ? page : `${page} › ${heading}`),
    part('b', name ?? heading),
    part('span', text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text),
  );
  const item = document.createElement('li');
  item.append(link);
  return item;
}

async function load() {
  const [{ searchIn }, response] = await Promise.all([import('./search.ts'), fetch('search.json')]);
  return searchIn((await response.json()) as Passage[]);
}

/** Brings the search to life. Its index loads when the field is first used. */
export function startSearch(box: HTMLElement): void {
  const field = box.querySelector('input')!;
  const results = box.querySelector<HTMLElement>('.results')!;
  const [status, list] = results.children;
  let search: ReturnType<typeof load> | undefined;

  async function update(): Promise<void> {
    try {
      const found = (await (search ??= load()))(field.value);
      status!.textContent = found.length > 0 ? 'The best matches' : 'Nothing matches.';
      list!.replaceChildren(...found.map(itemOf));
    } catch {
      search = undefined;
      status!.textContent = 'The search could not be loaded. Type to try again.';
    }
    results.hidden = field.value.trim() === '';
  }

  field.hidden = false;
  field.addEventListener('focus', update);
  field.addEventListener('input', update);
  box.addEventListener('keydown', (event) => {
    const stops = [field, ...list!.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(event.target as HTMLAnchorElement) + step]?.focus();
    else if (event.key === 'Enter' && event.target === field) stops[1]?.click();
    else if (event.key === 'Escape') [field.value, results.hidden] = ['', true];
    else return;
    if (event.key === 'Escape') field.focus();
    event.preventDefault();
  });
  addEventListener('click', ({ target }) => {
    if (target !== field) results.hidden = true;
  });
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === field) return;
    event.preventDefault();
    field.focus();
  });
}
