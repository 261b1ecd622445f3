import { Link, Play, RotateCcw, Square, Undo2 } from 'lucide';
import { Button, Row, Select } from 'tansy-ui/elements';
import { hrefOf } from '../router.js';
import { choices, type Original } from './documents.js';
import { styles } from './workbench.styles.js';

/** What the toolbar shows. `canUndo` turns Reset into the way back from it. */
export interface ToolbarState {
  original: Original | undefined;
  source: string;
  canUndo: boolean;
}

/** The list of examples, and the buttons that run, stop, reset and share the code. */
export function toolbar({ original, source, canUndo }: ToolbarState) {
  const picker = Select.build()
    .label('Example')
    .labelHidden()
    .options(choices(original))
    .value(original?.query ?? null)
    .styles({ root: styles.picker })
    .on('change', (query) => void (location.hash = hrefOf(`playground?${query}`)));
  const button = Button.build().disabled(!original);
  const quiet = button.variant('soft').tone('neutral');
  const run = button.label('Run').icon(Play);
  const share = quiet.label('Share').icon(Link);
  const reset = quiet
    .label(canUndo ? 'Undo reset' : 'Reset')
    .icon(canUndo ? Undo2 : RotateCcw)
    .disabled(!original || (!canUndo && source === original.source));
  const actions = Row.build()
    .gap(2)
    .wrap()
    .add(
      run.on('click', () => 'run'),
      quiet
        .label('Stop')
        .labelHidden()
        .icon(Square)
        .on('click', () => 'stop'),
      share.on('click', () => 'share'),
      reset.on('click', () => 'reset'),
    );
  return Row.build().gap(2).wrap().add(picker, actions);
}
