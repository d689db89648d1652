import { string } from '../../core/properties/basic-types.ts';
import { itemsOf } from '../../core/properties/owned-collection.ts';
import { Property } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { Control } from '../content/control.ts';
import { controlText } from '../content/control-text.ts';

/** The shortcut that a menu item or an app bar button shows. */
export const acceleratorTextProperty = new Property(Control, 'keyboardAcceleratorTextOverride', string, {}, false);

/** Makes the control's first accelerator that text, unless the app has given one. */
export function showAcceleratorText(control: Control): void {
  const chord = itemsOf(control, Control.keyboardAcceleratorsProperty)[0]?.chord ?? '';
  const text = chord.replace(/\b(Control|Shift|Alt)(?=\+)/g, (key) => {
    if (key !== 'Control') return controlText(control, key === 'Shift' ? 'ShiftKey' : 'AltKey');
    return control.surface?.host.appleKeys ? 'Cmd' : controlText(control, 'CtrlKey');
  });
  control.storeValue(acceleratorTextProperty, Precedence.theme, text);
}
