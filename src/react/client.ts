'use client';
// Everything that needs state or effects. It is a separate file in the package, so that the
// directive above applies only to it.

export { useThemeController, useToken } from './hooks.ts';
export { Pressable, type PressProps } from './pressable.ts';
