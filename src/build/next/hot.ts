// Runs in the browser, in dev under webpack. There, Next.js updates the stylesheets of a client
// component only by rendering the page again, which loses the state of a component that was edited
// at the same time, and it drops the stylesheet of a lazy one. So each update fetches them anew.

interface Hot {
  addStatusHandler(handler: (status: string) => void): void;
}

const LINKS = 'link[rel="stylesheet"][href*="/_next/static/css/"]';
const STARTED = Symbol.for('mixcss.next.hot');

const replaced = new WeakSet<Element>();
let before: HTMLLinkElement[] = [];

const links = (): HTMLLinkElement[] =>
  [...document.querySelectorAll<HTMLLinkElement>(LINKS)].filter((link) => !replaced.has(link));

const pathOf = ({ href }: HTMLLinkElement): string => href.split('?')[0]!;

function refetch(link: HTMLLinkElement): void {
  const fresh = link.cloneNode() as HTMLLinkElement;
  fresh.href = `${pathOf(link)}?${Date.now()}`;
  // The old one stays until then, so that the page is never unstyled.
  fresh.onload = fresh.onerror = () => link.remove();
  replaced.add(link);
  if (link.isConnected) link.after(fresh);
  else document.head.append(fresh);
}

function onStatus(status: string): void {
  if (status === 'dispose') before = links();
  if (status !== 'idle') return;
  const byPath = new Map([...before.splice(0), ...links()].map((link) => [pathOf(link), link]));
  byPath.forEach(refetch);
}

// A worker has no document, and an edit can make this module run a second time.
if (typeof document === 'object' && !(STARTED in document)) {
  Object.assign(document, { [STARTED]: true });
  (import.meta as { webpackHot?: Hot }).webpackHot?.addStatusHandler(onStatus);
}
