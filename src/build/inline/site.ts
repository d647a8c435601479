import type { Node } from './ast.ts';
import type { Choices } from './choices.ts';
import type { Problem } from './module.ts';
import type { Use } from './uses.ts';

/** Code that runs at build time, and leaves its value behind. */
export interface Site extends Choices {
  readonly node: Node;
  /** The `widgetBuilder` property of a `mixWidget` call, if it is the user's own function. */
  readonly builder?: Node | undefined;
  /** Why a function in it cannot ship. It is the error if that function ends up in the app. */
  readonly cause?: Problem | undefined;
  use?: Use | undefined;
}
