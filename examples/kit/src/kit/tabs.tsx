import { mixWidget } from 'mixcss/react';
import { Tabs as Radix } from 'radix-ui';
import { tab, tabList, tabPanel, tabs } from './tabs.css.ts';

export const Tabs = mixWidget(tabs, { as: Radix.Root, styleable: true });
export const TabList = mixWidget(tabList, { as: Radix.List, styleable: true });
export const Tab = mixWidget(tab, { as: Radix.Trigger });
export const TabPanel = mixWidget(tabPanel, { as: Radix.Content, styleable: true });
