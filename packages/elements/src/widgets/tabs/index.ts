export { Tabs, type TabItem, type TabsEvents, type TabsProps } from './tabs.js';
