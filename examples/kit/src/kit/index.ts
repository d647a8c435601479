import './base.css.ts';

export { Badge } from './badge.tsx';
export { Button, IconButton } from './button.tsx';
export { Card, CardFooter, CardHeader, CardNote, CardTitle } from './card.tsx';
export { Checkbox } from './checkbox.tsx';
export { Dialog, DialogClose } from './dialog.tsx';
export { Icon } from './icon.tsx';
export { Field, Input } from './input.tsx';
export { Menu, MenuItem, MenuSeparator } from './menu.tsx';
export { Overlays } from './overlays.tsx';
export { Option, Select } from './select.tsx';
export { Switch } from './switch.tsx';
export { Cell, HeadCell, Row, Table } from './table.tsx';
export { Tab, TabList, TabPanel, Tabs } from './tabs.tsx';
export { Theme } from './theme.tsx';
export { Toast } from './toast.tsx';
export { Tooltip } from './tooltip.tsx';
