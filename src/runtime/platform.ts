/** The first match wins: Android says Linux too, and iOS says Mac. */
const PLATFORMS = {
  android: /Android/,
  ios: /iPhone|iPad|iPod/,
  macos: /Mac/,
  windows: /Windows/,
  linux: /Linux|X11/,
};

/** Sets `data-platform` on the root element, which `$on.ios`, `$on.android` and the others read. */
export function markPlatform(): void {
  const { userAgent, maxTouchPoints } = navigator;
  const [name] = Object.entries(PLATFORMS).find(([, pattern]) => pattern.test(userAgent)) ?? [];
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  if (name)
    document.documentElement.dataset.platform =
      name === 'macos' && maxTouchPoints > 1 ? 'ios' : name;
}
