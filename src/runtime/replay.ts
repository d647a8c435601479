/**
 * Runs an element's phase or keyframe animation from its start to its end, whether or not its
 * trigger holds. For a styler with slots, pass the root. The promise settles when it has ended.
 *
 * @example
 * button.addEventListener('click', () => replay(button));
 */
export async function replay(element: Element): Promise<void> {
  const running = (): Animation[] => element.getAnimations({ subtree: true });
  const before = running();
  const isAgain = element.hasAttribute('data-mix-replay');
  element.setAttribute('data-mix-replay', '');
  const own = running().filter(
    (animation) =>
      (animation as CSSAnimation).animationName?.startsWith('mix-') &&
      animation.effect!.getTiming().iterations === 1 &&
      (isAgain ||
        !before.includes(animation) ||
        (animation.effect as KeyframeEffect).target === element),
  );
  for (const animation of own) animation.currentTime = 0;
  await Promise.allSettled(own.map(({ finished }) => finished));
  element.removeAttribute('data-mix-replay');
}
