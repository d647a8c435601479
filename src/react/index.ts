export { compiledScope, compiledStyler } from './call.ts';
export { Pressable, useThemeController, useToken, type PressProps } from './client.ts';
export { mixWidget, type OptionProps } from './mix-widget.ts';
export type { FamilyProps, InlineStyle, StyleProp, Widget, WidgetProps } from './types.ts';
export {
  Box,
  ColumnBox,
  FlexBox,
  GridBox,
  PressableBox,
  RowBox,
  Scope,
  Spacer,
  StackBox,
  StyledIcon,
  StyledImage,
  StyledText,
  WrapBox,
} from './widgets.ts';
export type { ScopeProps, SpacerProps, Styled } from './widgets.ts';
