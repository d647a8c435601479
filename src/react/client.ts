'use client';
// All that needs state or effects. It is a file of its own in the package, to keep this directive.

export { useThemeController, useToken } from './hooks.ts';
export { Pressable, type PressProps } from './pressable.ts';
