import { type IconNode, icons, Plus } from 'lucide';
import { Button, Icon, type IconSource, type TabItem } from 'tansy-ui/elements';

declare const anyIcon: IconNode;

Icon.build().icon(Plus);
Button.build().label('Add').icon(anyIcon);
export const all: IconSource[] = Object.values(icons);
export const ofItem: TabItem['icon'] = Plus;

// Shapes need no library.
Icon.build().icon([['circle', { cx: 12, cy: 12, r: '10' }]]);

// @ts-expect-error: the whole set is not an icon
Icon.build().icon(icons);
// @ts-expect-error: an attribute is text or a number
Icon.build().icon([['circle', { r: {} }]]);
